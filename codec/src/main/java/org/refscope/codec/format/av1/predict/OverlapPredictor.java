package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;

/**
 * Overlapped motion compensation (7.11.3.9). The upper half of a block is predicted again by the
 * vectors of the blocks above, and the left half by those to the left, and these are faded in.
 */
final class OverlapPredictor {
  /** The weight of the block's own prediction, by the log2 of the overlap and by the distance. */
  private static final int[][] OWN_WEIGHTS = {
    {64},
    {45, 64},
    {39, 50, 59, 64},
    {36, 42, 48, 53, 57, 61, 64, 64},
    {34, 37, 40, 43, 46, 49, 52, 54, 56, 58, 60, 61, 64, 64, 64, 64},
    {
      33, 35, 36, 38, 40, 41, 43, 44, 45, 47, 48, 50, 51, 52, 53, 55, 56, 57, 58, 59, 60, 60, 61,
      62, 64, 64, 64, 64, 64, 64, 64, 64
    }
  };

  private static final int MAX_NEIGHBOURS = 4;
  private static final int MAX_CELLS = 16;

  /** Those weights as masks. */
  private static final Window[] FROM_ABOVE = masks(true);

  private static final Window[] FROM_LEFT = masks(false);

  private final ParsedFrame frame;
  private final Planes planes;
  private final Interpolator interpolator;
  private final InterKernels kernels;
  private final Rounding rounding;
  private final Window own = new Window();
  private final Window theirs;

  OverlapPredictor(
      ParsedFrame frame,
      Planes planes,
      Interpolator interpolator,
      InterKernels kernels,
      Window buffer) {
    this.frame = frame;
    this.planes = planes;
    this.interpolator = interpolator;
    this.kernels = kernels;
    rounding = Rounding.mix(frame.bitDepth, false);
    theirs = buffer;
  }

  void blend(Block block, int plane) {
    int size =
        BlockSize.inPlane(block.size, frame.chroma.shiftX(plane), frame.chroma.shiftY(plane));
    if (block.hasAbove && size >= BlockSize.BLOCK_8X8) {
      blendSide(block, plane, true);
    }
    if (block.hasLeft) {
      blendSide(block, plane, false);
    }
  }

  private void blendSide(Block block, int plane, boolean above) {
    int length = above ? block.columns : block.rows;
    int visible = Math.min(length, above ? frame.miCols - block.column : frame.miRows - block.row);
    int depth = Math.min(MAX_CELLS, above ? block.rows : block.columns) / 2;
    int left = Math.min(MAX_NEIGHBOURS, Arithmetic.floorLog2(length));
    for (int along = 0, step; along < visible && left > 0; along += step) {
      int row = block.row + (above ? 0 : along);
      int column = block.column + (above ? along : 0);
      Block neighbour =
          above ? frame.blockAt(row - 1, column | 1) : frame.blockAt(row | 1, column - 1);
      step =
          Math.min(
              length, Arithmetic.clamp(above ? neighbour.columns : neighbour.rows, 2, MAX_CELLS));
      if (neighbour.isInter()) {
        left--;
        blendPart(neighbour, plane, row, column, above ? depth : step, above ? step : depth, above);
      }
    }
  }

  /** The place and the size count cells. */
  private void blendPart(
      Block neighbour, int plane, int row, int column, int rows, int columns, boolean above) {
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int width = (4 * columns) >> shiftX;
    int height = (4 * rows) >> shiftY;
    interpolator.moveTo(plane, (4 * column) >> shiftX, (4 * row) >> shiftY, width, height);
    theirs.stride = width;
    interpolator.predict(neighbour, 0, false, theirs);
    own.moveTo(planes.plane(plane), (4 * column) >> shiftX, (4 * row) >> shiftY);
    Window mask = (above ? FROM_ABOVE : FROM_LEFT)[Arithmetic.floorLog2(above ? height : width)];
    kernels.mix(own, theirs, mask, rounding, own, width, height);
  }

  private static Window[] masks(boolean above) {
    int side = 4 * MAX_CELLS;
    Window[] masks = new Window[OWN_WEIGHTS.length];
    for (int log2 = 0; log2 < masks.length; log2++) {
      masks[log2] = new Window(side, side);
      for (int distance = 0; distance < 1 << log2; distance++) {
        for (int along = 0; along < side; along++) {
          int at = above ? distance * side + along : along * side + distance;
          masks[log2].samples[at] = (short) OWN_WEIGHTS[log2][distance];
        }
      }
    }
    return masks;
  }
}
