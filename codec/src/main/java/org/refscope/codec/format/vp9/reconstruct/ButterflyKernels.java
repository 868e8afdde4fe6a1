package org.refscope.codec.format.vp9.reconstruct;

/**
 * Runs a list of butterflies over several rows or columns of a block at once, each in a lane of the
 * work array. The lanes past those asked for may be overwritten.
 *
 * <pre>
 * 0         32 inputs, each of PITCH lanes
 * OUTPUTS   32 outputs, which also hold the values on the way
 * ZEROS     one input that is always zero
 * </pre>
 */
interface ButterflyKernels {
  int PITCH = 32;
  int OUTPUTS = 32 * PITCH;
  int ZEROS = 2 * OUTPUTS;
  int WORK_SIZE = ZEROS + PITCH;

  /**
   * A butterfly is six numbers: the places of x and y, the places of its two results, a cosine and
   * a sine. It gives x cos - y sin and x sin + y cos; if the cosine is 0, it gives x + y and x - y.
   */
  int BUTTERFLY_SIZE = 6;

  void run(int[] butterflies, int[] work, int lanes);
}
