package org.refscope.codec.format.av1.transform;

import org.jspecify.annotations.Nullable;

/**
 * A one-dimensional transform (7.13.2), which works in place on many lines of a block at once. Each
 * line has a lane:
 *
 * <pre>
 * work[0 * PITCH ...]    T[0] of lane 0, T[0] of lane 1, ...
 * work[1 * PITCH ...]    T[1] of lane 0, T[1] of lane 1, ...
 * work[ZEROS ...]        always zero
 * </pre>
 */
interface LineTransform {
  int MAX_LENGTH = 64;

  /** Not a power of two, or the rows would compete for a few sets of the processor's cache. */
  int PITCH = MAX_LENGTH + 16;

  int ZEROS = MAX_LENGTH * PITCH;
  int WORK_SIZE = ZEROS + PITCH;

  /** Sines, cosines and scales are fractions of this many bits. */
  int FRACTION_BITS = 12;

  int HALF = 1 << (FRACTION_BITS - 1);

  /** Sums are clamped to {@code ~max} and {@code max}. Further lanes may be overwritten. */
  void run(int[] work, int lanes, int max, @Nullable TransformKernels vector);

  /** Where in the work that output lies. */
  int place(int output);

  /** 1 or -1, by which that output is still to be multiplied. */
  default int sign(int output) {
    return 1;
  }
}
