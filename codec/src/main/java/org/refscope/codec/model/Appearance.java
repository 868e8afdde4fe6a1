package org.refscope.codec.model;

/**
 * How samples become a picture on a screen.
 *
 * @param matrix the matrix coefficients, numbered as in ITU-T H.273
 * @param fullRange whether samples span their whole range, not 16 to 235
 * @param sampleAspect a sample's width over its height, or 0 if nothing states it
 */
public record Appearance(int matrix, boolean fullRange, double sampleAspect) {
  public static final int MATRIX_RGB = 0;
  public static final int MATRIX_BT709 = 1;
  public static final int MATRIX_UNSPECIFIED = 2;
  public static final int MATRIX_BT601 = 5;
  public static final Appearance UNSPECIFIED = new Appearance(MATRIX_UNSPECIFIED, false, 0);

  // H.264 Table E-1
  private static final int[] SAR_WIDTHS = {
    0, 1, 12, 10, 16, 40, 24, 20, 32, 80, 18, 15, 64, 160, 4, 3, 2
  };
  private static final int[] SAR_HEIGHTS = {
    1, 1, 11, 11, 11, 33, 11, 11, 11, 33, 11, 11, 33, 99, 3, 2, 1
  };

  /** The sample aspect ratio with that code, in the table that several codecs share; or 0. */
  public static double sampleAspectOf(int code) {
    return code < SAR_WIDTHS.length ? (double) SAR_WIDTHS[code] / SAR_HEIGHTS[code] : 0;
  }

  public double sampleAspectOrSquare() {
    // A damaged header can state any ratio; no real one lies outside these.
    return sampleAspect >= 1 / 16.0 && sampleAspect <= 16 ? sampleAspect : 1;
  }

  /** Where no matrix is stated, players take HD for BT.709 and anything smaller for BT.601. */
  public int matrixFor(Area size) {
    if (matrix != MATRIX_UNSPECIFIED) {
      return matrix;
    }
    return size.width() >= 1280 || size.height() > 576 ? MATRIX_BT709 : MATRIX_BT601;
  }

  /** The coded data's statement, completed by the container's, whose aspect ratio wins. */
  public Appearance within(Appearance container) {
    boolean silent = matrix == MATRIX_UNSPECIFIED;
    return new Appearance(
        silent ? container.matrix : matrix,
        fullRange || (silent && container.fullRange),
        container.sampleAspect > 0 ? container.sampleAspect : sampleAspect);
  }
}
