package org.refscope.codec.hevc.reconstruct;

/** The vector twin of one pass of {@link InverseTransform}. */
interface TransformKernels {
  /** Lines are transformed in groups of this many. */
  int LINES = 4;

  /** The shortest line that can be transformed. */
  int minSize();

  /**
   * Multiplies {@link #LINES} lines by a matrix that lies frequency by frequency, shifts them, clips
   * them to the signed range up to {@code max}, and writes them as rows from {@code to} on. In the input the lines lie side by
   * side from {@code from} on, and their {@code count} frequencies {@code size} apart.
   */
  void transform(int[] matrix, int size, int[] in, int from, int count, int shift, int max, int[] out, int to);
}
