package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Blend;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.MotionMode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;

/** Predicts a block that has vectors, plane by plane (5.11.33, 7.11.3.1). */
final class InterPredictor {
  private final ParsedFrame frame;
  private final Planes planes;
  private final InterKernels kernels;
  private final Scratch scratch;
  private final IntraPredictor intra;
  private final Interpolator interpolator;
  private final WarpPredictor warps;
  private final OverlapPredictor overlaps;
  private final Rounding ofHalves;
  private final Rounding ofFinished;
  private final Window target = new Window();
  private final Window firstSource = new Window();
  private final Window secondSource = new Window();

  InterPredictor(
      ParsedFrame frame,
      Planes planes,
      ReferenceFrame[] references,
      IntraPredictor intra,
      Scratch scratch) {
    this.frame = frame;
    this.planes = planes;
    this.intra = intra;
    this.scratch = scratch;
    kernels = Contenders.interKernels(frame.size.codedLumaSamples());
    ofHalves = Rounding.mix(frame.bitDepth, true);
    ofFinished = Rounding.mix(frame.bitDepth, false);
    interpolator = new Interpolator(frame, references, kernels, scratch);
    warps = new WarpPredictor(frame, references);
    overlaps = new OverlapPredictor(frame, planes, interpolator, kernels, scratch.first);
  }

  void predict(Block block, int plane) {
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int x = 4 * (block.column >> shiftX);
    int y = 4 * (block.row >> shiftY);
    int width = (4 * block.columns) >> shiftX;
    int height = (4 * block.rows) >> shiftY;
    if ((width < 4 || height < 4) && predictShared(block, plane, width, height)) {
      return;
    }
    width = Math.max(4, width);
    height = Math.max(4, height);
    target.moveTo(planes.plane(plane), x, y);
    interpolator.moveTo(plane, x, y, width, height);
    scratch.first.stride = width;
    scratch.second.stride = width;
    if (block.isCompound() && mixesWholeSamples(block)) {
      interpolator.locate(block, 0, firstSource, scratch.first);
      interpolator.locate(block, 1, secondSource, scratch.second);
      Window mask = maskFor(block, plane, width, height);
      kernels.mix(firstSource, secondSource, mask, ofFinished, target, width, height);
    } else if (block.isCompound()) {
      predictFrom(block, 0, plane, scratch.first);
      predictFrom(block, 1, plane, scratch.second);
      Window mask = maskFor(block, plane, width, height);
      kernels.mix(scratch.first, scratch.second, mask, ofHalves, target, width, height);
    } else if (block.isInterIntra()) {
      intra.predict(block, plane, block.interIntraMode, x, y, width, height);
      predictFrom(block, 0, plane, scratch.first);
      Window mask = maskFor(block, plane, width, height);
      kernels.mix(target, scratch.first, mask, ofFinished, target, width, height);
    } else {
      predictFrom(block, 0, plane, target);
      if (block.motionMode == MotionMode.OBMC) {
        overlaps.blend(block, plane);
      }
    }
  }

  /**
   * Where small blocks share their chroma, each moves its own part, provided that all are inter.
   */
  private boolean predictShared(Block block, int plane, int width, int height) {
    int firstRow = block.row - (height < 4 ? 1 : 0);
    int firstColumn = block.column - (width < 4 ? 1 : 0);
    if (!frame.blockAt(firstRow, firstColumn).isInter()
        || !frame.blockAt(firstRow, block.column).isInter()
        || !frame.blockAt(block.row, firstColumn).isInter()) {
      return false;
    }
    for (int row = firstRow; row <= block.row; row++) {
      for (int column = firstColumn; column <= block.column; column++) {
        int x = (4 * column) >> frame.chroma.shiftX(plane);
        int y = (4 * row) >> frame.chroma.shiftY(plane);
        interpolator.moveTo(plane, x, y, width, height);
        interpolator.predict(
            frame.blockAt(row, column), 0, false, target.moveTo(planes.plane(plane), x, y));
      }
    }
    return true;
  }

  private boolean mixesWholeSamples(Block block) {
    return block.blend != Blend.DIFFERENCE
        && interpolator.needsNoFilter(block)
        && !warps.applies(block, 0)
        && !warps.applies(block, 1);
  }

  private void predictFrom(Block block, int list, int plane, Window out) {
    if (!warps.predict(block, list, plane, out)) {
      interpolator.predict(block, list, block.isCompound(), out);
    }
  }

  /**
   * The weights of 7.11.3.14. Planes come in order, so chroma can use the mask that luma left, and
   * V that of U.
   */
  private Window maskFor(Block block, int plane, int width, int height) {
    if (block.blend == Blend.AVERAGE || block.blend == Blend.DISTANCE) {
      return Masks.even(block.blend == Blend.AVERAGE ? 8 : DistanceWeights.ofFirst(frame, block));
    }
    Window mask = plane == 0 ? scratch.lumaMask : scratch.chromaMask;
    mask.stride = width;
    if (plane == 2) {
      return mask;
    }
    if (block.blend == Blend.INTER_INTRA) {
      Masks.fading(block.interIntraMode, width, height, mask.samples);
    } else if (plane == 1) {
      Masks.subsample(scratch.lumaMask.samples, frame.chroma, width, height, mask.samples);
    } else if (block.blend == Blend.DIFFERENCE) {
      Masks.byDifference(block, scratch.first, scratch.second, frame.bitDepth, mask.samples);
    } else {
      Wedges.fill(block, mask.samples);
    }
    return mask;
  }
}
