package org.refscope.codec.format.vp9.reconstruct;

import java.util.Arrays;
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
 * Makes frames of one size from their parsed blocks, one after another. It works in planes of whole
 * superblocks, and copies each row into the frame once it is final.
 */
public final class Reconstructor {
  /** The rows at the foot of a superblock that the filtering of the next may still change. */
  private static final int UNSETTLED_ROWS = 8;

  private final ParsedFrame frame;
  private final Chroma chroma;
  private final Plane[] planes;
  private final IntraPredictor intra;
  private final Residual residual = new Residual();

  /** Both are set only to take a frame apart. */
  private Plane @Nullable [] keptPrediction;

  private @Nullable ResidualPlanes keptResidual;

  /** The next transform block's place among the frame's levels. */
  private int levelsAt;

  public Reconstructor(ParsedFrame frame) {
    this.frame = frame;
    chroma = frame.format().chroma();
    planes = newPlanes();
    intra = new IntraPredictor(frame.format().lumaBits());
  }

  /** Makes what the parsed frame now holds. {@code references} goes by reference name, from 0. */
  public void decode(IntFunction<GrowingFrame> references, GrowingFrame target) {
    InterPredictor inter = begin(references);
    LoopFilter filter = new LoopFilter(frame);
    int rows = frame.superblocksDown();
    // The filter keeps a row behind, since intra prediction reads unfiltered samples.
    for (int row = 0; row <= rows; row++) {
      if (row < rows) {
        buildRow(row, inter);
      }
      if (row > 0) {
        filter.filterRow(row - 1, planes);
        int unsettled = UNSETTLED_ROWS << chroma.shiftY(1);
        int bottom = row == rows ? 64 * row : 64 * row - unsettled;
        copyRows(planes, target.frame(), Math.max(0, 64 * (row - 1) - unsettled), bottom);
        target.progress().reach(row == rows ? RowProgress.ALL_ROWS : bottom);
      }
    }
  }

  /** The frame before its loop filter, with its two parts. */
  public static Decomposition decompose(ParsedFrame frame, IntFunction<GrowingFrame> references) {
    Reconstructor maker = new Reconstructor(frame);
    Plane[] prediction = maker.newPlanes();
    ResidualPlanes added = new ResidualPlanes(frame.format());
    maker.keptPrediction = prediction;
    maker.keptResidual = added;
    InterPredictor inter = maker.begin(references);
    for (int row = 0; row < frame.superblocksDown(); row++) {
      maker.buildRow(row, inter);
    }
    return new Decomposition(maker.toFrame(prediction), added, maker.toFrame(maker.planes));
  }

  private InterPredictor begin(IntFunction<GrowingFrame> references) {
    residual.begin(frame);
    return new InterPredictor(frame, references);
  }

  private void buildRow(int row, InterPredictor inter) {
    for (int column = 0; column < frame.superblocksAcross(); column++) {
      int superblock = row * frame.superblocksAcross() + column;
      for (int number = frame.firstBlockOf(superblock);
          number < frame.blockAfter(superblock);
          number++) {
        build(frame.block(number), inter);
      }
    }
  }

  private void build(Block block, InterPredictor inter) {
    levelsAt = block.firstLevel;
    for (int plane = 0; plane < planes.length; plane++) {
      if (block.isInter()) {
        inter.predict(block, plane, planes[plane]);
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
    Plane target = planes[plane];
    int at = 4 * (y * target.width + x);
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
    int[] values = residual.of(block, plane > 0, Block.quarterAt(x, y), size, levelsAt);
    Residual.add(values, side, planes[plane], 4 * (y * planes[plane].width + x));
    for (int i = 0; keptResidual != null && i < side * side; i++) {
      keptResidual.set(plane, 4 * x + i % side, 4 * y + i / side, values[i]);
    }
  }

  private void keepPrediction(int plane, int x, int y, int width, int height) {
    if (keptPrediction != null) {
      int at = y * planes[plane].width + x;
      keptPrediction[plane].copy(at, planes[plane], at, width, height);
    }
  }

  /** One row more than is used, since packed kernels touch whole words. */
  private Plane[] newPlanes() {
    Plane[] blank = new Plane[3];
    Arrays.setAll(
        blank,
        plane ->
            Plane.blank(
                (64 * frame.superblocksAcross()) >> chroma.shiftX(plane),
                ((64 * frame.superblocksDown()) >> chroma.shiftY(plane)) + 1,
                frame.format().lumaBits()));
    return blank;
  }

  private Frame toFrame(Plane[] source) {
    Frame whole = GrowingFrame.blank(frame.format()).frame();
    copyRows(source, whole, 0, 64 * frame.superblocksDown());
    return whole;
  }

  private void copyRows(Plane[] source, Frame target, int lumaTop, int lumaBottom) {
    for (int plane = 0; plane < source.length; plane++) {
      Plane to = Plane.of(target, plane);
      int top = lumaTop >> chroma.shiftY(plane);
      int bottom = Math.min(to.height, lumaBottom >> chroma.shiftY(plane));
      to.copy(top * to.width, source[plane], top * source[plane].width, to.width, bottom - top);
    }
  }
}
