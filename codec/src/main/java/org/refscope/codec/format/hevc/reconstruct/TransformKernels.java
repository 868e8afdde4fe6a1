package org.refscope.codec.format.hevc.reconstruct;

/** The vector twin of one pass of {@link InverseTransform}. */
interface TransformKernels {
  /** Lines are transformed in groups of this many. */
  int LINES = 4;

  /** The matrix lies frequency by frequency. Sums are shifted, then clipped from ~max to max. */
  @SuppressWarnings("ArrayRecordComponent")
  record Pass(int[] matrix, int size, int shift, int max) {}

  /** The shortest line that can be transformed. */
  int minSize();

  /**
   * Multiplies {@link #LINES} lines by the matrix, and writes them as rows from {@code to} on. In
   * the input the lines lie side by side from {@code from} on, and their {@code count} frequencies
   * {@code size} apart.
   */
  void transform(Pass pass, int[] in, int from, int count, int[] out, int to);
}
