package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.format.hevc.reconstruct.Coefficients.PITCH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inverse transforms, as products with their matrices. Only the frequencies that are present
 * are multiplied, two outputs share a long, and each half of the outputs mirrors the other.
 */
final class InverseTransform {
  static final int FIRST_SHIFT = 7;

  /** The length of an array for a residual. Kernels read a little past its last row. */
  static final int RESIDUAL_LENGTH = (PITCH + 1) * PITCH;

  /** The matrices' values, by their angle in 64ths of a half turn. */
  private static final int[] COSINES = {
    64, 90, 90, 90, 89, 88, 87, 85, 83, 82, 80, 78, 75, 73, 70, 67, 64, 61, 57, 54, 50, 46, 43, 38,
    36, 31, 25, 22, 18, 13, 9, 4, 0
  };

  private static final int[] SINES = {
    29, 55, 74, 84, 74, 74, 0, -74, 84, -29, -74, 55, 55, -84, 74, -29
  };

  private static final int EVEN_FREQUENCIES = 0x5555_5555;

  /** The sine matrix, and then the cosine matrices by size. Each lies frequency by frequency. */
  private static final int[][] WAVES = {sines(), cosines(2), cosines(3), cosines(4), cosines(5)};

  /** The same matrices, with two outputs in each long. */
  private static final long[][] PAIRED_WAVES =
      Arrays.stream(WAVES).map(InverseTransform::paired).toArray(long[][]::new);

  /** The result of the first pass, column by column. */
  private final int[] between = new int[PITCH * PITCH];

  private final @Nullable TransformKernels vector;

  InverseTransform(@Nullable TransformKernels vector) {
    this.vector = vector;
  }

  static int clip16(int value) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
  }

  /** Writes the residual row by row, {@link Coefficients#PITCH} apart. */
  void apply(Coefficients coefficients, int log2Size, boolean sine, int shift, int[] residual) {
    int matrix = sine ? 0 : log2Size - 1;
    int size = 1 << log2Size;
    if (vector == null) {
      down(PAIRED_WAVES[matrix], size, coefficients);
      across(PAIRED_WAVES[matrix], size, coefficients.columns, shift, residual);
    } else {
      vector.down(WAVES[matrix], size, coefficients, between);
      vector.across(WAVES[matrix], size, coefficients.columns, between, shift, residual);
    }
  }

  /** Adds a residual to the block at {@code at}. */
  void add(int[] residual, int size, Plane plane, int at) {
    int end = at + (size - 1) * plane.width + size;
    if (vector == null || end + ByteMasks.VECTOR_BYTES > plane.area()) {
      plane.addClipped(at, size, residual, PITCH);
    } else if (plane.wide) {
      vector.addToWords(residual, size, plane, at);
    } else {
      vector.addToBytes(residual, size, plane, at);
    }
  }

  private void down(long[] waves, int size, Coefficients coefficients) {
    for (int columns = coefficients.columns; columns != 0; columns &= columns - 1) {
      int x = Integer.numberOfTrailingZeros(columns);
      int start = x * PITCH;
      int rows = coefficients.rowsByColumn[x];
      line(waves, size, rows, coefficients.values, start, 1, between, start, FIRST_SHIFT);
      for (int at = start; at < start + size; at++) {
        between[at] = clip16(between[at]);
      }
    }
  }

  private void across(long[] waves, int size, int columns, int shift, int[] residual) {
    for (int y = 0; y < size; y++) {
      line(waves, size, columns, between, y, PITCH, residual, y * PITCH, shift);
    }
  }

  /** The input's frequencies lie {@code step} apart, and those with a bit are {@code present}. */
  private static void line(
      long[] waves,
      int size,
      int present,
      int[] in,
      int from,
      int step,
      int[] out,
      int to,
      int shift) {
    // The top bit of the lower half stops it from borrowing from the upper one.
    long rounding = pair(1 << (shift - 1), 1 << (shift - 1)) + (1L << 31);
    for (int first = 0; 2 * first < size; first += 4) {
      long even01 = rounding;
      long even23 = rounding;
      for (int left = present & EVEN_FREQUENCIES; left != 0; left &= left - 1) {
        int frequency = Integer.numberOfTrailingZeros(left);
        int at = (frequency * PITCH + first) >> 1;
        even23 += in[from + frequency * step] * waves[at + 1];
        even01 += in[from + frequency * step] * waves[at];
      }
      long odd01 = 0;
      long odd23 = 0;
      for (int left = present & ~EVEN_FREQUENCIES; left != 0; left &= left - 1) {
        int frequency = Integer.numberOfTrailingZeros(left);
        int at = (frequency * PITCH + first) >> 1;
        odd23 += in[from + frequency * step] * waves[at + 1];
        odd01 += in[from + frequency * step] * waves[at];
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

  private static int[] sines() {
    int[] waves = new int[4 * PITCH];
    for (int frequency = 0; frequency < 4; frequency++) {
      System.arraycopy(SINES, 4 * frequency, waves, frequency * PITCH, 4);
    }
    return waves;
  }

  private static int[] cosines(int log2Size) {
    int[] waves = new int[PITCH << log2Size];
    Arrays.setAll(waves, i -> cosine(((i / PITCH) << (5 - log2Size)) * (2 * (i % PITCH) + 1)));
    return waves;
  }

  private static int cosine(int angle) {
    int folded = Math.min(angle % 128, 128 - angle % 128);
    return folded <= 32 ? COSINES[folded] : -COSINES[64 - folded];
  }

  private static long[] paired(int[] waves) {
    long[] pairs = new long[waves.length / 2];
    Arrays.setAll(pairs, i -> pair(waves[2 * i], waves[2 * i + 1]));
    return pairs;
  }

  private static long pair(int low, int high) {
    return ((long) high << 32) + low;
  }
}
