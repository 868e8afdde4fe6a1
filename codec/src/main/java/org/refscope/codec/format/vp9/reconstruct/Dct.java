package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.format.vp9.reconstruct.Cosines.COS;
import static org.refscope.codec.format.vp9.reconstruct.Cosines.rounded;

/**
 * The inverse DCT of one line. The even coefficients make a DCT of half the size in the first half
 * of {@code t}, the odd ones go through butterflies in the second half, and the halves are then
 * folded together. Coefficient k is {@code in[at + k * step]}.
 */
final class Dct {
  private Dct() {}

  static void of4(int[] in, int at, int step, int[] t) {
    t[0] = rounded(((long) in[at] + in[at + 2 * step]) * COS[16]);
    t[1] = rounded(((long) in[at] - in[at + 2 * step]) * COS[16]);
    enter(t, 2, 3, in[at + step], in[at + 3 * step], 8);
    sumAndDifference(t, 0, 3);
    sumAndDifference(t, 1, 2);
  }

  static void of8(int[] in, int at, int step, int[] t) {
    of4(in, at, 2 * step, t);
    enter(t, 4, 7, in[at + step], in[at + 7 * step], 4);
    enter(t, 5, 6, in[at + 5 * step], in[at + 3 * step], 20);
    foldPairs(t, 4);
    rotate(t, 5, 6, COS[16], COS[16]);
    fold(t, 8);
  }

  static void of16(int[] in, int at, int step, int[] t) {
    of8(in, at, 2 * step, t);
    enter(t, 8, 15, in[at + step], in[at + 15 * step], 2);
    enter(t, 9, 14, in[at + 9 * step], in[at + 7 * step], 18);
    enter(t, 10, 13, in[at + 5 * step], in[at + 11 * step], 10);
    enter(t, 11, 12, in[at + 13 * step], in[at + 3 * step], 26);
    foldPairs(t, 8);
    foldPairs(t, 12);
    rotate(t, 9, 14, COS[8], COS[24]);
    rotate(t, 10, 13, COS[24], -COS[8]);
    foldFours(t, 8);
    rotate(t, 10, 13, COS[16], COS[16]);
    rotate(t, 11, 12, COS[16], COS[16]);
    fold(t, 16);
  }

  static void of32(int[] in, int at, int step, int[] t) {
    of16(in, at, 2 * step, t);
    enter(t, 16, 31, in[at + step], in[at + 31 * step], 1);
    enter(t, 17, 30, in[at + 17 * step], in[at + 15 * step], 17);
    enter(t, 18, 29, in[at + 9 * step], in[at + 23 * step], 9);
    enter(t, 19, 28, in[at + 25 * step], in[at + 7 * step], 25);
    enter(t, 20, 27, in[at + 5 * step], in[at + 27 * step], 5);
    enter(t, 21, 26, in[at + 21 * step], in[at + 11 * step], 21);
    enter(t, 22, 25, in[at + 13 * step], in[at + 19 * step], 13);
    enter(t, 23, 24, in[at + 29 * step], in[at + 3 * step], 29);
    mixOddHalfOf32(t);
    fold(t, 32);
  }

  private static void mixOddHalfOf32(int[] t) {
    foldPairs(t, 16);
    foldPairs(t, 20);
    foldPairs(t, 24);
    foldPairs(t, 28);
    rotate(t, 17, 30, COS[4], COS[28]);
    rotate(t, 18, 29, COS[28], -COS[4]);
    rotate(t, 21, 26, COS[20], COS[12]);
    rotate(t, 22, 25, COS[12], -COS[20]);
    foldFours(t, 16);
    foldFours(t, 24);
    rotate(t, 18, 29, COS[8], COS[24]);
    rotate(t, 19, 28, COS[8], COS[24]);
    rotate(t, 20, 27, COS[24], -COS[8]);
    rotate(t, 21, 26, COS[24], -COS[8]);
    for (int i = 0; i < 4; i++) {
      sumAndDifference(t, 16 + i, 23 - i);
      sumAndDifference(t, 31 - i, 24 + i);
    }
    for (int i = 0; i < 4; i++) {
      rotate(t, 20 + i, 27 - i, COS[16], COS[16]);
    }
  }

  /** Brings two odd coefficients in, turned by an angle. */
  private static void enter(int[] t, int low, int high, long first, long second, int angle) {
    t[low] = rounded(first * COS[32 - angle] - second * COS[angle]);
    t[high] = rounded(first * COS[angle] + second * COS[32 - angle]);
  }

  private static void rotate(int[] t, int low, int high, long cos, long sin) {
    int first = t[low];
    int second = t[high];
    t[low] = rounded(second * sin - first * cos);
    t[high] = rounded(first * sin + second * cos);
  }

  /** Folds two pairs, the second as the mirror image of the first. */
  private static void foldPairs(int[] t, int from) {
    sumAndDifference(t, from, from + 1);
    sumAndDifference(t, from + 3, from + 2);
  }

  private static void foldFours(int[] t, int from) {
    sumAndDifference(t, from, from + 3);
    sumAndDifference(t, from + 1, from + 2);
    sumAndDifference(t, from + 7, from + 4);
    sumAndDifference(t, from + 6, from + 5);
  }

  private static void fold(int[] t, int size) {
    for (int i = 0; i < size / 2; i++) {
      sumAndDifference(t, i, size - 1 - i);
    }
  }

  private static void sumAndDifference(int[] t, int sum, int difference) {
    int first = t[sum];
    int second = t[difference];
    t[sum] = first + second;
    t[difference] = first - second;
  }
}
