package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.format.vp9.reconstruct.ButterflyKernels.OUTPUTS;
import static org.refscope.codec.format.vp9.reconstruct.ButterflyKernels.PITCH;
import static org.refscope.codec.format.vp9.reconstruct.ButterflyKernels.ZEROS;
import static org.refscope.codec.format.vp9.reconstruct.Cosines.COS;

import java.util.stream.IntStream;

/**
 * Lists the butterflies of an inverse DCT, for {@link ButterflyKernels}, without those that would
 * see only zeros. The even coefficients make a DCT of half the size in the first half of the
 * outputs, the odd ones go through butterflies in the second half, and the halves are then folded
 * together.
 */
final class Dct {
  /** By transform size, then by the number of coefficients less one. */
  private static final int[][][] LISTS = new int[4][][];

  static {
    for (int size = 0; size < LISTS.length; size++) {
      LISTS[size] = new int[4 << size][];
      for (int count = 1; count <= 4 << size; count++) {
        LISTS[size][count - 1] = new Dct(count).list(size);
      }
    }
  }

  private final int coefficientCount;
  private final IntStream.Builder butterflies = IntStream.builder();

  /** Whether a butterfly has written each output so far. */
  private final boolean[] written = new boolean[32];

  private Dct(int coefficientCount) {
    this.coefficientCount = coefficientCount;
  }

  /** Coefficients from {@code count} on are taken as zero, and are not read. */
  static int[] butterfliesOf(int size, int count) {
    return LISTS[size][count - 1];
  }

  private int[] list(int size) {
    switch (size) {
      case 0 -> of4(1);
      case 1 -> of8(1);
      case 2 -> of16(1);
      default -> of32(1);
    }
    return butterflies.build().toArray();
  }

  /** It takes every {@code step}th coefficient, as do the methods below. */
  private void of4(int step) {
    enter(1, 0, 0, 2 * step, 16);
    enter(2, 3, step, 3 * step, 8);
    fold(4);
  }

  private void of8(int step) {
    of4(2 * step);
    enter(4, 7, step, 7 * step, 4);
    enter(5, 6, 5 * step, 3 * step, 20);
    foldPairs(4);
    rotate(5, 6, COS[16], COS[16]);
    fold(8);
  }

  private void of16(int step) {
    of8(2 * step);
    enter(8, 15, step, 15 * step, 2);
    enter(9, 14, 9 * step, 7 * step, 18);
    enter(10, 13, 5 * step, 11 * step, 10);
    enter(11, 12, 13 * step, 3 * step, 26);
    foldPairs(8);
    foldPairs(12);
    rotate(9, 14, COS[8], COS[24]);
    rotate(10, 13, COS[24], -COS[8]);
    foldFours(8);
    rotate(10, 13, COS[16], COS[16]);
    rotate(11, 12, COS[16], COS[16]);
    fold(16);
  }

  private void of32(int step) {
    of16(2 * step);
    enter(16, 31, step, 31 * step, 1);
    enter(17, 30, 17 * step, 15 * step, 17);
    enter(18, 29, 9 * step, 23 * step, 9);
    enter(19, 28, 25 * step, 7 * step, 25);
    enter(20, 27, 5 * step, 27 * step, 5);
    enter(21, 26, 21 * step, 11 * step, 21);
    enter(22, 25, 13 * step, 19 * step, 13);
    enter(23, 24, 29 * step, 3 * step, 29);
    mixOddHalfOf32();
    fold(32);
  }

  private void mixOddHalfOf32() {
    foldPairs(16);
    foldPairs(20);
    foldPairs(24);
    foldPairs(28);
    rotate(17, 30, COS[4], COS[28]);
    rotate(18, 29, COS[28], -COS[4]);
    rotate(21, 26, COS[20], COS[12]);
    rotate(22, 25, COS[12], -COS[20]);
    foldFours(16);
    foldFours(24);
    rotate(18, 29, COS[8], COS[24]);
    rotate(19, 28, COS[8], COS[24]);
    rotate(20, 27, COS[24], -COS[8]);
    rotate(21, 26, COS[24], -COS[8]);
    for (int i = 0; i < 4; i++) {
      sumAndDifference(16 + i, 23 - i);
      sumAndDifference(31 - i, 24 + i);
    }
    for (int i = 0; i < 4; i++) {
      rotate(20 + i, 27 - i, COS[16], COS[16]);
    }
  }

  /** Brings two coefficients in, turned by an angle. */
  private void enter(int low, int high, int first, int second, int angle) {
    add(coefficient(first), coefficient(second), low, high, COS[32 - angle], COS[angle]);
  }

  /** A rotation that also mirrors. */
  private void rotate(int low, int high, int cos, int sin) {
    add(soFar(high), soFar(low), low, high, sin, cos);
  }

  /** Folds two pairs, the second as the mirror image of the first. */
  private void foldPairs(int from) {
    sumAndDifference(from, from + 1);
    sumAndDifference(from + 3, from + 2);
  }

  private void foldFours(int from) {
    sumAndDifference(from, from + 3);
    sumAndDifference(from + 1, from + 2);
    sumAndDifference(from + 7, from + 4);
    sumAndDifference(from + 6, from + 5);
  }

  private void fold(int size) {
    for (int i = 0; i < size / 2; i++) {
      sumAndDifference(i, size - 1 - i);
    }
  }

  private void sumAndDifference(int sum, int difference) {
    add(soFar(sum), soFar(difference), sum, difference, 0, 0);
  }

  private void add(int x, int y, int first, int second, int cos, int sin) {
    if (x != ZEROS || y != ZEROS) {
      butterflies
          .add(x)
          .add(y)
          .add(OUTPUTS + first * PITCH)
          .add(OUTPUTS + second * PITCH)
          .add(cos)
          .add(sin);
      written[first] = true;
      written[second] = true;
    }
  }

  private int coefficient(int index) {
    return index < coefficientCount ? index * PITCH : ZEROS;
  }

  private int soFar(int output) {
    return written[output] ? OUTPUTS + output * PITCH : ZEROS;
  }
}
