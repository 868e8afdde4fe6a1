package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;

/**
 * The inverse transforms (8.5.10 to 8.5.13). Those that add to samples leave their input zeroed.
 */
public final class InverseTransform {
  private InverseTransform() {}

  public static void add4x4(int[] block, int from, char[] samples, int at, int stride, int max) {
    // The DC coefficient reaches every sample with weight one, so it can carry the rounding.
    block[from] += 32;
    for (int row = from; row < from + 16; row += 4) {
      int even0 = block[row] + block[row + 2];
      int even1 = block[row] - block[row + 2];
      int odd0 = block[row + 1] + (block[row + 3] >> 1);
      int odd1 = (block[row + 1] >> 1) - block[row + 3];
      block[row] = even0 + odd0;
      block[row + 1] = even1 + odd1;
      block[row + 2] = even1 - odd1;
      block[row + 3] = even0 - odd0;
    }
    for (int x = 0; x < 4; x++) {
      int column = from + x;
      int even0 = block[column] + block[column + 8];
      int even1 = block[column] - block[column + 8];
      int odd0 = block[column + 4] + (block[column + 12] >> 1);
      int odd1 = (block[column + 4] >> 1) - block[column + 12];
      add(samples, at + x, even0 + odd0, max);
      add(samples, at + x + stride, even1 + odd1, max);
      add(samples, at + x + 2 * stride, even1 - odd1, max);
      add(samples, at + x + 3 * stride, even0 - odd0, max);
    }
    Arrays.fill(block, from, from + 16, 0);
  }

  public static void add8x8(int[] block, int from, char[] samples, int at, int stride, int max) {
    block[from] += 32;
    for (int i = 0; i < 8; i++) {
      pass8(block, from + 8 * i, 1);
    }
    for (int x = 0; x < 8; x++) {
      int column = from + x;
      pass8(block, column, 8);
      addFour(block, column, samples, at + x, stride, max);
      addFour(block, column + 32, samples, at + x + 4 * stride, stride, max);
    }
    Arrays.fill(block, from, from + 64, 0);
  }

  /** The same as the whole transform, for a block whose other coefficients are zero. */
  public static void addDc(
      int[] block, int from, int size, char[] samples, int at, int stride, int max) {
    int value = block[from] + 32;
    block[from] = 0;
    for (int row = at; row < at + size * stride; row += stride) {
      for (int x = 0; x < size; x += 4) {
        add(samples, row + x, value, max);
        add(samples, row + x + 1, value, max);
        add(samples, row + x + 2, value, max);
        add(samples, row + x + 3, value, max);
      }
    }
  }

  /** The transform of DC values, in place, over 2 or 4 values that lie {@code step} apart. */
  private static void hadamard(int[] values, int at, int step, int length) {
    int sum0 = values[at] + values[at + step];
    int difference0 = values[at] - values[at + step];
    if (length == 2) {
      values[at] = sum0;
      values[at + step] = difference0;
      return;
    }
    int sum1 = values[at + 2 * step] + values[at + 3 * step];
    int difference1 = values[at + 2 * step] - values[at + 3 * step];
    values[at] = sum0 + sum1;
    values[at + step] = sum0 - sum1;
    values[at + 2 * step] = difference0 - difference1;
    values[at + 3 * step] = difference0 + difference1;
  }

  /** The two-dimensional transform over the DC positions of a plane's 4x4 blocks. */
  public static void hadamardOfDc(int[] values, int base, int columns, int rows) {
    for (int y = 0; y < rows; y++) {
      hadamard(values, base + 64 * y, 16, columns);
    }
    for (int x = 0; x < columns; x++) {
      hadamard(values, base + 16 * x, 64, rows);
    }
  }

  private static void pass8(int[] v, int at, int step) {
    int d1 = v[at + step];
    int d2 = v[at + 2 * step];
    int d3 = v[at + 3 * step];
    int d5 = v[at + 5 * step];
    int d6 = v[at + 6 * step];
    int d7 = v[at + 7 * step];
    int e0 = v[at] + v[at + 4 * step];
    int e2 = v[at] - v[at + 4 * step];
    int e4 = (d2 >> 1) - d6;
    int e6 = d2 + (d6 >> 1);
    int e1 = d5 - d3 - d7 - (d7 >> 1);
    int e3 = d1 + d7 - d3 - (d3 >> 1);
    int e5 = d7 - d1 + d5 + (d5 >> 1);
    int e7 = d3 + d5 + d1 + (d1 >> 1);
    butterfly(v, at, at + 7 * step, e0 + e6, e7 - (e1 >> 2));
    butterfly(v, at + step, at + 6 * step, e2 + e4, (e3 >> 2) - e5);
    butterfly(v, at + 2 * step, at + 5 * step, e2 - e4, e3 + (e5 >> 2));
    butterfly(v, at + 3 * step, at + 4 * step, e0 - e6, e1 + (e7 >> 2));
  }

  /** Adds half a column of an 8x8 block. */
  private static void addFour(int[] block, int from, char[] samples, int at, int stride, int max) {
    add(samples, at, block[from], max);
    add(samples, at + stride, block[from + 8], max);
    add(samples, at + 2 * stride, block[from + 16], max);
    add(samples, at + 3 * stride, block[from + 24], max);
  }

  private static void butterfly(int[] values, int sumAt, int differenceAt, int even, int odd) {
    values[sumAt] = even + odd;
    values[differenceAt] = even - odd;
  }

  private static void add(char[] samples, int at, int residual, int max) {
    samples[at] = Pixels.toSample(samples[at] + (residual >> 6), max);
  }
}
