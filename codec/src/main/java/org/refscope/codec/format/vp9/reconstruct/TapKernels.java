package org.refscope.codec.format.vp9.reconstruct;

/** One pass of the interpolation filter over 8-bit samples. */
interface TapKernels {
  /**
   * A kernel may read this many samples of a row at once, and write those back that it leaves
   * unchanged.
   */
  int STRIP = 16;

  /**
   * {@code from} is the position of the first sample's first tap, and {@code step} the distance
   * between taps. {@code kernel} is a place in {@link Interpolator#KERNELS}.
   */
  void filter(
      Plane source, int from, int step, int kernel, Plane target, int at, int width, int height);
}
