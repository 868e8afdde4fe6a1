package org.refscope.codec.format.vp9.reconstruct;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.ResidualPlanes;

/**
 * Makes frames of one size from their parsed blocks, one after another. It works in a {@link
 * Stripe}, and copies each row into the frame once it is final.
 */
public final class Reconstructor {

  private final ParsedFrame frame;
  private final Chroma chroma;
  private final Stripe stripe;
  private final IntraPredictor intra;
  private final Residual residual = new Residual();

  /** Both are set only to take a frame apart. */
  private @Nullable Stripe keptPrediction;

  private @Nullable ResidualPlanes keptResidual;

  /** The next transform block's place among the frame's levels. */
  private int levelsAt;

  public Reconstructor(ParsedFrame frame) {
    this.frame = frame;
    chroma = frame.format().chroma();
    stripe = new Stripe(frame);
    intra = new IntraPredictor(frame.format().lumaBits());
  }

  /** Makes what the parsed frame now holds. {@code references} goes by reference name, from 0. */
  public void decode(IntFunction<GrowingFrame> references, GrowingFrame target) {
    InterPredictor inter = begin(references);
    LoopFilter filter = new LoopFilter(frame, stripe);
    int rows = frame.superblocksDown();
    for (int row = 0; row < rows; row++) {
      buildRow(row, inter);
      filter.filterRow(row);
      stripe.deliverTo(target.frame());
      target.progress().reach(row == rows - 1 ? RowProgress.ALL_ROWS : stripe.settledLumaRows());
    }
  }

  /** The frame before its loop filter, with its two parts. */
  public static Decomposition decompose(ParsedFrame frame, IntFunction<GrowingFrame> references) {
    Reconstructor maker = new Reconstructor(frame);
    Stripe predicted = new Stripe(frame);
    Frame prediction = GrowingFrame.blank(frame.format()).frame();
    Frame unfiltered = GrowingFrame.blank(frame.format()).frame();
    ResidualPlanes added = new ResidualPlanes(frame.format());
    maker.keptPrediction = predicted;
    maker.keptResidual = added;
    InterPredictor inter = maker.begin(references);
    for (int row = 0; row < frame.superblocksDown(); row++) {
      predicted.beginBuilding(row);
      maker.buildRow(row, inter);
      predicted.endBuilding();
      predicted.deliverTo(prediction);
      maker.stripe.deliverTo(unfiltered);
    }
    return new Decomposition(prediction, added, unfiltered);
  }

  private InterPredictor begin(IntFunction<GrowingFrame> references) {
    residual.begin(frame);
    return new InterPredictor(frame, references, stripe);
  }

  private void buildRow(int row, InterPredictor inter) {
    stripe.beginBuilding(row);
    inter.prefetch(row);
    for (int column = 0; column < frame.superblocksAcross(); column++) {
      int superblock = row * frame.superblocksAcross() + column;
      for (int number = frame.firstBlockOf(superblock);
          number < frame.blockAfter(superblock);
          number++) {
        build(frame.block(number), inter);
      }
    }
    stripe.endBuilding();
  }

  private void build(Block block, InterPredictor inter) {
    levelsAt = block.firstLevel;
    for (int plane = 0; plane < stripe.planes.length; plane++) {
      if (block.isInter()) {
        inter.predict(block, plane);
        int shiftX = chroma.shiftX(plane);
        int shiftY = chroma.shiftY(plane);
        keepPrediction(
            plane,
            block.x() >> shiftX,
            block.y() >> shiftY,
            (8 * block.cellsAcross()) >> shiftX,
            (8 * block.cellsDown()) >> shiftY);
      }
      if (!block.isInter() || !block.empty) {
        buildTransformBlocks(block, plane);
      }
    }
  }

  /** Positions here are in units of 4 samples. */
  private void buildTransformBlocks(Block block, int plane) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    int size = block.transformSizeIn(shiftX, shiftY);
    int right = frame.rightOf(block, shiftX);
    int bottom = frame.bottomOf(block, shiftY);
    for (int y = (2 * block.row) >> shiftY; y < bottom; y += 1 << size) {
      for (int x = (2 * block.column) >> shiftX; x < right; x += 1 << size) {
        if (!block.isInter()) {
          predictIntra(block, plane, x, y, size, right, bottom);
        }
        if (!block.skip) {
          if (frame.levels.countAt(levelsAt) > 0) {
            addResidual(block, plane, x, y, size);
          }
          levelsAt = frame.levels.after(levelsAt);
        }
      }
    }
  }

  private void predictIntra(Block block, int plane, int x, int y, int size, int right, int bottom) {
    Plane target = stripe.planes[plane];
    int at = stripe.at(plane, 4 * x, 4 * y);
    int side = 4 << size;
    boolean hasLeft = x > (2 * block.tileStart) >> chroma.shiftX(plane);
    // Only 4x4 blocks look above and to the right, and only within the width of their own block.
    int aboveCount = y == 0 ? 0 : Math.min(size == 0 ? 2 * side : side, 4 * (right - x));
    intra.takeAbove(target, at, side, aboveCount, hasLeft);
    intra.takeLeft(target, at, side, hasLeft ? Math.min(side, 4 * (bottom - y)) : 0);
    intra.predict(
        target,
        at,
        side,
        plane == 0 ? block.modes[Block.quarterAt(x, y)] : block.chromaMode,
        y > 0,
        hasLeft);
    keepPrediction(plane, 4 * x, 4 * y, side, side);
  }

  private void addResidual(Block block, int plane, int x, int y, int size) {
    int side = 4 << size;
    residual.transform(block, plane > 0, Block.quarterAt(x, y), size, levelsAt);
    residual.addTo(stripe.planes[plane], stripe.at(plane, 4 * x, 4 * y));
    for (int i = 0; keptResidual != null && i < side * side; i++) {
      keptResidual.set(plane, 4 * x + i % side, 4 * y + i / side, residual.at(i % side, i / side));
    }
  }

  private void keepPrediction(int plane, int x, int y, int width, int height) {
    if (keptPrediction != null) {
      int at = stripe.at(plane, x, y);
      keptPrediction.planes[plane].copy(at, stripe.planes[plane], at, width, height);
    }
  }
}
