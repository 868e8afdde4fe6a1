package org.refscope.codec.format.hevc.reconstruct;

/**
 * Where a block is predicted from, with the margins that its filters read. Beyond the picture, its
 * edge repeats.
 */
final class SourceBlock {
  static final int MAX_SIZE = 64;

  /** Room for the largest block, its margins, and the strip that is read past them. */
  private static final int PADDED_SIDE = MAX_SIZE + 16;

  Plane plane;

  /** The index in {@link #plane} of the block's first whole sample. */
  int at;

  /** In quarters of a luma sample, or eighths of a chroma sample. */
  int fractionX;

  int fractionY;
  boolean luma;
  int width;
  int height;

  private final Plane padded;

  SourceBlock(boolean wide) {
    padded = new Plane(new byte[2 * PADDED_SIDE * PADDED_SIDE], PADDED_SIDE, 8, wide);
    plane = padded;
  }

  /** Takes the position in the units of the fractions. */
  void locate(Plane reference, boolean isLuma, int x, int y, int columns, int rows) {
    int shift = isLuma ? 2 : 3;
    luma = isLuma;
    width = columns;
    height = rows;
    fractionX = x & ((1 << shift) - 1);
    fractionY = y & ((1 << shift) - 1);
    int marginX = fractionX == 0 ? 0 : taps() / 2;
    int marginY = fractionY == 0 ? 0 : taps() / 2;
    int left = (x >> shift) - marginX;
    int top = (y >> shift) - marginY;
    int right = left + columns + 2 * marginX;
    int bottom = top + rows + 2 * marginY;
    if ((left | top) >= 0
        && right <= reference.width
        && bottom <= reference.height
        && (bottom - 1) * reference.width + right + FilterKernels.STRIP_WIDTH <= reference.area()) {
      plane = reference;
      at = (top + marginY) * reference.width + left + marginX;
    } else {
      pad(reference, left, top, right - left, bottom - top);
      plane = padded;
      at = marginY * PADDED_SIDE + marginX;
    }
  }

  boolean isAtWholeSample() {
    return (fractionX | fractionY) == 0;
  }

  int taps() {
    return luma ? 8 : 4;
  }

  int[] filter(int fraction) {
    return (luma ? Interpolator.LUMA_FILTERS : Interpolator.CHROMA_FILTERS)[fraction];
  }

  /** How many of the taps lie before the whole sample. */
  int tapsBefore() {
    return taps() / 2 - 1;
  }

  private void pad(Plane reference, int left, int top, int columns, int rows) {
    int firstInside = Math.min(columns, Math.max(0, -left));
    int endInside = Math.max(firstInside, Math.min(columns, reference.width - left));
    for (int row = 0; row < rows; row++) {
      int from = Math.max(0, Math.min(reference.height - 1, top + row)) * reference.width;
      int to = row * PADDED_SIDE;
      padded.repeat(reference, from, to, firstInside);
      if (endInside > firstInside) {
        padded.copyRun(
            reference, from + left + firstInside, to + firstInside, endInside - firstInside);
      }
      padded.repeat(reference, from + reference.width - 1, to + endInside, columns - endInside);
    }
  }
}
