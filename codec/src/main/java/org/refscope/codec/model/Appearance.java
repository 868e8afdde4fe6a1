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
  public static final int MATRIX_UNSPECIFIED = 2;
  public static final Appearance UNSPECIFIED = new Appearance(MATRIX_UNSPECIFIED, false, 0);

  /** The coded data's statement, completed by the container's, whose aspect ratio wins. */
  public Appearance within(Appearance container) {
    boolean silent = matrix == MATRIX_UNSPECIFIED;
    return new Appearance(
        silent ? container.matrix : matrix,
        fullRange || (silent && container.fullRange),
        container.sampleAspect > 0 ? container.sampleAspect : sampleAspect);
  }
}
