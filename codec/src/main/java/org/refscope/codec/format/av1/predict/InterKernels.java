package org.refscope.codec.format.av1.predict;

/** The inner loops of inter prediction. Widths and heights are even. */
interface InterKernels {
  /**
   * One pass of interpolation. {@code in} points at the first of the eight samples under the first
   * result's taps, and {@code step} leads from each of them to the next.
   */
  void filter(
      Window in, int step, int[] taps, Rounding rounding, Window out, int width, int height);

  /** Turns whole samples into half of a compound prediction. */
  void widen(Window in, int bitDepth, Window out, int width, int height);

  /** Mixes two halves of a compound prediction. The first has {@code weight} sixteenths. */
  void mix(
      Window first, Window second, int weight, int bitDepth, Window out, int width, int height);
}
