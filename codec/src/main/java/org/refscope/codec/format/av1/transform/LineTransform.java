package org.refscope.codec.format.av1.transform;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

  Outputs outputs();

  /** For each output, where in the work it lies, and 1 or -1 by which it is to be multiplied. */
  @SuppressWarnings("ArrayRecordComponent")
  record Outputs(int[] places, int[] signs) {
    static final Outputs ALL_ALIKE = of(MAX_LENGTH, i -> 0, i -> 1);
    static final Outputs IN_ORDER = of(MAX_LENGTH, i -> i * PITCH, i -> 1);

    static Outputs of(int length, IntUnaryOperator place, IntUnaryOperator sign) {
      return new Outputs(
          IntStream.range(0, length).map(place).toArray(),
          IntStream.range(0, length).map(sign).toArray());
    }
  }
}
