package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inverse transforms, as products with their matrices. Only the frequencies that are present
 * are multiplied, two outputs share a long, and each half of the outputs mirrors the other.
 */
final class InverseTransform {
  /** The matrices' values, by their angle in 64ths of a half turn. */
  private static final int[] COSINES = {
    64, 90, 90, 90, 89, 88, 87, 85, 83, 82, 80, 78, 75, 73, 70, 67, 64, 61, 57, 54, 50, 46, 43, 38,
    36, 31, 25, 22, 18, 13, 9, 4, 0
  };

  private static final int FIRST_SHIFT = 7;

  /** A 4×4 matrix has two longs for each frequency. */
  private static final long[] SINE_4X4 = {
    pair(29, 55),
    pair(74, 84),
    pair(74, 74),
    pair(0, -74),
    pair(84, -29),
    pair(-74, 55),
    pair(55, -84),
    pair(74, -29)
  };

  /** By size: for each four outputs of the first half, two longs for each frequency. */
  private static final long[][] MATRICES = {cosines(2), cosines(3), cosines(4), cosines(5)};

  /** By size: the whole matrix, frequency by frequency. */
  private static final int[][] WHOLE_MATRICES = {waves(2), waves(3), waves(4), waves(5)};

  /** The result of the first pass, column by column. */
  private final int[] between = new int[32 * 32];

  private final @Nullable TransformKernels vector;

  InverseTransform(@Nullable TransformKernels vector) {
    this.vector = vector;
  }

  /** What a block with only a DC coefficient has in every place. */
  static int flat(int dc, int shift) {
    return (64 * ((dc + 1) >> 1) + (1 << (shift - 1))) >> shift;
  }

  static int clip16(int value) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
  }

  /**
   * {@code coefficients} lie row by row, and are zero beyond an even number of columns and rows.
   */
  void apply(
      int[] coefficients,
      int log2Size,
      boolean sine,
      int columns,
      int rows,
      int shift,
      int[] residual) {
    int size = 1 << log2Size;
    if (vector != null && size >= vector.minSize()) {
      int[] waves = WHOLE_MATRICES[log2Size - 2];
      var down = new TransformKernels.Pass(waves, size, FIRST_SHIFT, Short.MAX_VALUE);
      for (int x = 0; x < columns; x += TransformKernels.LINES) {
        vector.transform(down, coefficients, x, rows, between, x * size);
      }
      var across = new TransformKernels.Pass(waves, size, shift, Integer.MAX_VALUE);
      for (int y = 0; y < size; y += TransformKernels.LINES) {
        vector.transform(across, between, y, columns, residual, y * size);
      }
      return;
    }
    long[] matrix = sine ? SINE_4X4 : MATRICES[log2Size - 2];
    for (int x = 0; x < columns; x++) {
      line(matrix, size, coefficients, x, rows, between, x * size, FIRST_SHIFT);
    }
    for (int at = 0; at < columns * size; at++) {
      between[at] = clip16(between[at]);
    }
    for (int y = 0; y < size; y++) {
      line(matrix, size, between, y, columns, residual, y * size, shift);
    }
  }

  /** The input's frequencies lie {@code size} apart. */
  private static void line(
      long[] matrix, int size, int[] in, int from, int count, int[] out, int to, int shift) {
    // The top bit of the lower half stops it from borrowing from the upper one.
    long rounding = pair(1 << (shift - 1), 1 << (shift - 1)) + (1L << 31);
    for (int first = 0; 2 * first < size; first += 4) {
      long even01 = rounding;
      long even23 = rounding;
      long odd01 = 0;
      long odd23 = 0;
      for (int k = 0, at = first * size / 2; k < count; k += 2, at += 4) {
        long even = in[from + k * size];
        long odd = in[from + (k + 1) * size];
        even01 += even * matrix[at];
        even23 += even * matrix[at + 1];
        odd01 += odd * matrix[at + 2];
        odd23 += odd * matrix[at + 3];
      }
      put(even01 + odd01, out, to + first, 1, shift);
      put(even23 + odd23, out, to + first + 2, 1, shift);
      if (size > 4) {
        put(even01 - odd01, out, to + size - 1 - first, -1, shift);
        put(even23 - odd23, out, to + size - 3 - first, -1, shift);
      }
    }
  }

  private static void put(long sums, int[] out, int at, int step, int shift) {
    out[at] = ((int) sums ^ Integer.MIN_VALUE) >> shift;
    out[at + step] = (int) (sums >> 32) >> shift;
  }

  private static long[] cosines(int log2Size) {
    int size = 1 << log2Size;
    long[] matrix = new long[2 * size * Math.max(1, size / 8)];
    for (int i = 0; i < matrix.length; i++) {
      int frequency = (i / 2 % size) << (5 - log2Size);
      int output = i / (2 * size) * 4 + 2 * (i % 2);
      matrix[i] = pair(cosine(frequency * (2 * output + 1)), cosine(frequency * (2 * output + 3)));
    }
    return matrix;
  }

  private static int[] waves(int log2Size) {
    int size = 1 << log2Size;
    int[] matrix = new int[size * size];
    Arrays.setAll(matrix, i -> cosine(((i / size) << (5 - log2Size)) * (2 * (i % size) + 1)));
    return matrix;
  }

  private static int cosine(int angle) {
    int folded = Math.min(angle % 128, 128 - angle % 128);
    return folded <= 32 ? COSINES[folded] : -COSINES[64 - folded];
  }

  private static long pair(int low, int high) {
    return ((long) high << 32) + low;
  }
}
