package org.refscope.codec.format.vp9.reconstruct;

/**
 * Where a block's prediction lies in a reference plane, with the samples around it for the filter.
 */
final class SourceBlock {
  /** The reference itself, or else a copy of the area in which the reference's edge is repeated. */
  Plane plane;

  int at;
  int width;
  int height;
  int filter;

  /** In sixteenths of a sample. */
  int fractionX;

  int fractionY;
  int stepX = Interpolator.WHOLE;
  int stepY = Interpolator.WHOLE;

  private final Plane padded;

  SourceBlock(int bitDepth) {
    padded = Plane.blank(Interpolator.MAX_SOURCE_SIDE, Interpolator.MAX_SOURCE_SIDE, bitDepth);
    plane = padded;
  }

  boolean isScaled() {
    return stepX != Interpolator.WHOLE || stepY != Interpolator.WHOLE;
  }

  boolean isPlainCopy() {
    return fractionX == 0 && fractionY == 0 && !isScaled();
  }

  /** The row after the last that a block at that place reads. */
  int rowAfter(int sixteenthsY) {
    return ((sixteenthsY + (height - 1) * stepY) >> 4)
        + Interpolator.TAPS
        - Interpolator.TAPS_BEFORE;
  }

  /** Call it once the size and the steps are set. */
  void locate(Plane reference, int sixteenthsX, int sixteenthsY) {
    fractionX = sixteenthsX & 15;
    fractionY = sixteenthsY & 15;
    boolean copy = isPlainCopy();
    int before = copy ? 0 : Interpolator.TAPS_BEFORE;
    int left = (sixteenthsX >> 4) - before;
    int top = (sixteenthsY >> 4) - before;
    int columns = copy ? width : ((fractionX + (width - 1) * stepX) >> 4) + Interpolator.TAPS;
    int rows = copy ? height : rowAfter(sixteenthsY) - top;
    boolean inside =
        left >= 0
            && top >= 0
            && left + columns <= reference.width
            && top + rows <= reference.height;
    // The fast filters read a little past their taps, and must not run off the last row.
    int lastRead =
        (top + rows - 1) * reference.width + left + columns + (copy ? 0 : TapKernels.STRIP);
    if (inside && lastRead <= reference.width * reference.height) {
      plane = reference;
      at = (top + before) * reference.width + left + before;
    } else {
      pad(reference, left, top, columns, rows);
      plane = padded;
      at = before * padded.width + before;
    }
  }

  private void pad(Plane reference, int left, int top, int columns, int rows) {
    int outsideLeft = Math.max(0, Math.min(columns, -left));
    int inside = Math.max(0, Math.min(left + columns, reference.width) - Math.max(0, left));
    int outsideRight = columns - outsideLeft - inside;
    for (int y = 0; y < rows; y++) {
      int row = Math.max(0, Math.min(reference.height - 1, top + y)) * reference.width;
      int to = y * padded.width;
      if (outsideLeft > 0) {
        padded.fill(to, outsideLeft, reference.get(row));
      }
      if (inside > 0) {
        padded.copy(to + outsideLeft, reference, row + Math.max(0, left), inside, 1);
      }
      if (outsideRight > 0) {
        padded.fill(
            to + outsideLeft + inside, outsideRight, reference.get(row + reference.width - 1));
      }
    }
  }
}
