package org.refscope.codec.format.av1.predict;

/**
 * The inner loops of inter prediction. Widths and heights are even. In a block less than 8 wide,
 * {@link #filter} and {@link #widen} may write 8 samples to a row, from the top down. That does no
 * harm, since what lies right of a block is decoded after it.
 */
interface InterKernels {
  /**
   * One pass of interpolation. {@code in} points at the first of the eight samples under the first
   * result's taps, and {@code step} leads from each of them to the next.
   */
  void filter(
      Window in, int step, int[] taps, Rounding rounding, Window out, int width, int height);

  /** Turns whole samples into half of a compound prediction. */
  void widen(Window in, int bitDepth, Window out, int width, int height);

  /** Mixes two predictions, of which one may be {@code out}. The mask has the first one's 64ths. */
  void mix(
      Window first,
      Window second,
      Window mask,
      Rounding rounding,
      Window out,
      int width,
      int height);
}
