package org.refscope.codec.format.hevc.reconstruct;

/**
 * The vector twins of the passes of {@link InverseTransform}, and of {@link Plane#addClipped}.
 * {@code waves} is the matrix, frequency by frequency. A kernel may write past the block's size, as
 * far as {@link Coefficients#PITCH}.
 */
interface TransformKernels {
  /** Transforms the columns that have coefficients, each into a row of {@code between}. */
  void down(int[] waves, int size, Coefficients coefficients, int[] between);

  /** Transforms all rows, from those frequencies that have a bit in {@code columns}. */
  void across(int[] waves, int size, int columns, int[] between, int shift, int[] residual);

  /** Adds to one-byte samples. It rewrites 16 bytes at a time, which must be inside the plane. */
  void addToBytes(int[] residual, int size, Plane plane, int at);

  /** As {@link #addToBytes}, for two-byte samples. */
  void addToWords(int[] residual, int size, Plane plane, int at);
}
