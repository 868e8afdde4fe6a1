package org.refscope.codec.model;

import org.refscope.codec.support.colour.Gamut;
import org.refscope.codec.support.colour.Transfer;

/**
 * How samples become a picture on a screen.
 *
 * @param primaries the colour primaries, numbered as in ITU-T H.273
 * @param transfer the transfer characteristics, likewise
 * @param matrix the matrix coefficients, likewise
 * @param range where black and white lie
 * @param sampleAspect a sample's width over its height, or 0 if nothing states it
 */
public record Appearance(
    int primaries, int transfer, int matrix, SampleRange range, double sampleAspect) {
  /** The number of primaries, a transfer or a matrix that nothing states. */
  public static final int NOT_STATED = 2;

  public static final int MATRIX_RGB = 0;
  public static final int MATRIX_BT709 = 1;

  public static final int MATRIX_BT601 = 5;
  public static final Appearance UNSPECIFIED = new Appearance(NOT_STATED, false, 0);

  // H.264 Table E-1
  private static final int[] SAR_WIDTHS = {
    0, 1, 12, 10, 16, 40, 24, 20, 32, 80, 18, 15, 64, 160, 4, 3, 2
  };
  private static final int[] SAR_HEIGHTS = {
    1, 1, 11, 11, 11, 33, 11, 11, 11, 33, 11, 11, 33, 99, 3, 2, 1
  };

  /** With no primaries or transfer, and a range that is stated only if it is full. */
  public Appearance(int matrix, boolean fullRange, double sampleAspect) {
    this(
        NOT_STATED,
        NOT_STATED,
        matrix,
        fullRange ? SampleRange.FULL : SampleRange.UNSTATED,
        sampleAspect);
  }

  /** The sample aspect ratio with that code, in the table that several codecs share; or 0. */
  public static double sampleAspectOf(int code) {
    return code < SAR_WIDTHS.length ? (double) SAR_WIDTHS[code] / SAR_HEIGHTS[code] : 0;
  }

  /** Whether samples are drawn as spanning their whole range, not 16 to 235. */
  public boolean fullRange() {
    return range == SampleRange.FULL || range == SampleRange.UNSTATED_FULL;
  }

  public Transfer curve() {
    return Transfer.of(transfer);
  }

  public Gamut gamut() {
    return Gamut.of(primaries, curve());
  }

  /** Whether it is HDR or has a wide gamut, and so looks wrong on an ordinary screen as it is. */
  public boolean exceedsScreen() {
    return curve() != Transfer.SDR || gamut() != Gamut.BT709;
  }

  public double sampleAspectOrSquare() {
    // A damaged header can state any ratio; no real one lies outside these.
    return sampleAspect >= 1 / 16.0 && sampleAspect <= 16 ? sampleAspect : 1;
  }

  /** Where no matrix is stated, players take HD for BT.709 and anything smaller for BT.601. */
  public int matrixFor(Area size) {
    if (matrix != NOT_STATED) {
      return matrix;
    }
    return size.width() >= 1280 || size.height() > 576 ? MATRIX_BT709 : MATRIX_BT601;
  }

  /**
   * The coded data's statement, overruled by each value that the container states, as an MP4 colour
   * box overrules it. Only the coded data know whether the planes are RGB.
   */
  public Appearance within(Appearance container) {
    boolean disputesPlanes =
        matrix != NOT_STATED && (matrix == MATRIX_RGB) != (container.matrix == MATRIX_RGB);
    return new Appearance(
        firstStated(container.primaries, primaries),
        firstStated(container.transfer, transfer),
        disputesPlanes ? matrix : firstStated(container.matrix, matrix),
        container.range.isStated() && !disputesPlanes ? container.range : range,
        container.sampleAspect > 0 ? container.sampleAspect : sampleAspect);
  }

  private static int firstStated(int preferred, int other) {
    return preferred == NOT_STATED ? other : preferred;
  }
}
