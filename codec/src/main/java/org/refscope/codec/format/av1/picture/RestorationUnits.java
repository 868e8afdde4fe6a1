package org.refscope.codec.format.av1.picture;

import org.refscope.codec.format.av1.syntax.Restoration;

/** The loop restoration units of one plane (5.11.57), row by row. */
public final class RestorationUnits {
  /** Each unit's share of {@link #coefficients}. */
  public static final int COEFFICIENTS = 6;

  /** The side of a unit, in samples of its plane. The last in a row or column takes the rest. */
  public final int size;

  public final int rows;
  public final int columns;

  /** {@link Restoration#NONE}, {@link Restoration#WIENER} or {@link Restoration#SELF_GUIDED}. */
  public final byte[] types;

  /**
   * For a Wiener unit, three vertical taps and then three horizontal ones, outermost first. For a
   * self-guided unit, lr_sgr_set and its two weights.
   */
  public final int[] coefficients;

  RestorationUnits(int size, int planeWidth, int planeHeight) {
    this.size = size;
    rows = Math.max(1, (planeHeight + size / 2) / size);
    columns = Math.max(1, (planeWidth + size / 2) / size);
    types = new byte[rows * columns];
    coefficients = new int[COEFFICIENTS * types.length];
  }
}
