package org.refscope.codec.format.av1.transform;

/** The inverse Walsh-Hadamard transform of a lossless block, which is always 4x4 (7.13.2.10). */
final class WalshHadamard {
  static final int SIDE = 4;
  private static final int ROW_SHIFT = 2;

  private WalshHadamard() {}

  /** Leaves the result as column transforms leave theirs. */
  static void apply(int[] coefficients, int[] work) {
    for (int at = 0; at < SIDE * SIDE; at++) {
      coefficients[at] >>= ROW_SHIFT;
    }
    for (int row = 0; row < SIDE; row++) {
      line(coefficients, row * SIDE, 1);
    }
    for (int column = 0; column < SIDE; column++) {
      line(coefficients, column, SIDE);
    }
    for (int at = 0; at < SIDE * SIDE; at++) {
      work[at / SIDE * LineTransform.PITCH + at % SIDE] =
          coefficients[at] << Residual.FRACTION_BITS;
      coefficients[at] = 0;
    }
  }

  private static void line(int[] values, int first, int step) {
    int a = values[first] + values[first + step];
    int d = values[first + 2 * step] - values[first + 3 * step];
    int e = (a - d) >> 1;
    int b = e - values[first + 3 * step];
    int c = e - values[first + step];
    values[first] = a - b;
    values[first + step] = b;
    values[first + 2 * step] = c;
    values[first + 3 * step] = d + c;
  }
}
