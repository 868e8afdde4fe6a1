package org.refscope.codec.format.vp9.reconstruct;

/**
 * The two passes of the interpolation filter over 8-bit samples. {@code from} is the position of
 * the first sample's first tap, and {@code kernel} a place in {@link Interpolator#KERNELS}.
 */
interface TapKernels {
  /**
   * A kernel may read and write this many samples of a row, however narrow the block. What lies to
   * the right of a block is predicted later, so no harm is done.
   */
  int STRIP = 16;

  /** The width of the source of {@link #down}. As a constant, it saves most checks of bounds. */
  int PITCH = Interpolator.MAX_SIDE;

  void across(Plane source, int from, int kernel, Plane target, int at, int width, int height);

  void down(byte[] source, int kernel, Plane target, int at, int width, int height);
}
