package org.refscope.codec.format.av1.transform;

import org.jspecify.annotations.Nullable;

/**
 * The identity transform of 4 to 32 points, which only scales (7.13.2.11 to 7.13.2.15).
 *
 * @param log2Length its length
 * @param inputs how many inputs are read
 * @param outputs where they lie afterwards
 */
record Identity(int log2Length, int inputs, Outputs outputs) implements LineTransform {
  /** The square roots of 2, 4, 8 and 16. */
  private static final int[] SCALES = {5793, 8192, 11586, 16384};

  Identity(int log2Length, int inputs) {
    this(
        log2Length,
        inputs,
        Outputs.of(1 << log2Length, i -> i < inputs ? i * PITCH : ZEROS, i -> 1));
  }

  @Override
  public void run(int[] work, int lanes, int max, @Nullable TransformKernels vector) {
    long scale = SCALES[log2Length - 2];
    for (int first = 0; first < inputs * PITCH; first += PITCH) {
      for (int at = first; at < first + lanes; at++) {
        work[at] = (int) ((work[at] * scale + HALF) >> FRACTION_BITS);
      }
    }
  }
}
