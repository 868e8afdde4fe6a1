package org.refscope.codec.format.h264.parse;

/** How the rows of two macroblock pairs line up when either may be split into fields (6.4.12.2). */
public final class PairGeometry {
  private PairGeometry() {}

  /**
   * The row of the neighbouring pair beside row {@code y} of a macroblock. Rows below {@code
   * height} are in its top macroblock, the rest in its bottom one.
   */
  public static int rowBeside(
      int y, int height, boolean bottom, boolean field, boolean neighbourField) {
    int lower = bottom ? 1 : 0;
    int frameRow = field ? 2 * y + lower : y + lower * height;
    return neighbourField ? (frameRow & 1) * height + (frameRow >> 1) : frameRow;
  }
}
