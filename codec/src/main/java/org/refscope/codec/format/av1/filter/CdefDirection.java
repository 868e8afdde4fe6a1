package org.refscope.codec.format.av1.filter;

import org.refscope.codec.support.simd.Lanes;

/**
 * Finds the direction along which an 8x8 block of luma is most nearly constant (7.15.2). For each
 * of eight directions it sums the samples on each line; the direction's cost is the sum of the
 * squares of those sums, each divided by the length of its line.
 *
 * <p>A long holds four 16-bit lanes: the even or the odd samples of a row. Sums under way slide by
 * a lane for each step down, and the one that drops out is complete. The standard first takes 128
 * off each sample, which changes all costs alike, and so is left out.
 */
final class CdefDirection {
  private static final int LANE = 0xffff;

  /** XOR with this reads the rows from the bottom up, which mirrors a direction. */
  private static final int UPWARD = 7;

  /** 840 divided by the length of each line: for the diagonals, and for the slopes between. */
  private static final int[] DIAGONAL_WEIGHTS = {840, 420, 280, 210, 168, 140, 120, 105};

  private static final int[] SLOPE_WEIGHTS = {420, 210, 140, 105, 105, 105, 105, 105};
  private static final int FULL_LINE_WEIGHT = 105;

  private final long[] evens = new long[8];
  private final long[] odds = new long[8];
  private final long[] costs = new long[8];
  private int variance;

  /** Returns the direction: 0 is up and to the right, 2 is horizontal and 6 is vertical. */
  int find(short[] samples, int first, int stride, int bitDepth) {
    for (int row = 0; row < 8; row++) {
      evens[row] = pack(samples, first + row * stride, bitDepth);
      odds[row] = pack(samples, first + row * stride + 1, bitDepth);
    }
    costs[0] = diagonal(0);
    costs[1] = shallow(0);
    costs[2] = horizontal();
    costs[3] = shallow(UPWARD);
    costs[4] = diagonal(UPWARD);
    costs[5] = steep(UPWARD);
    costs[6] = vertical();
    costs[7] = steep(0);
    // With the direction in its low bits, the greatest cost names the first that has it.
    long best = 0;
    for (int direction = 0; direction < 8; direction++) {
      long lead = (costs[direction] << 3 | (7 - direction)) - best;
      best += lead & ~(lead >> 63);
    }
    int direction = 7 - (int) (best & 7);
    variance = (int) ((costs[direction] - costs[direction ^ 4]) >> 10);
    return direction;
  }

  /** How much better the last block's direction fits than the one at right angles to it. */
  int variance() {
    return variance;
  }

  private static long pack(short[] s, int at, int bitDepth) {
    long lanes = s[at] | s[at + 2] << 16 | (long) (s[at + 4] | s[at + 6] << 16) << 32;
    return lanes >> (bitDepth - 8) & 0xff * Lanes.EACH;
  }

  private long diagonal(int order) {
    long cost = 0;
    long even = 0;
    long odd = 0;
    for (int row = 0; row < 8; row++) {
      long sums = even + evens[row ^ order];
      cost += square(sums, 0) * DIAGONAL_WEIGHTS[row];
      even = odd + odds[row ^ order];
      odd = sums >>> 16;
    }
    cost += square(even, 0) * 120 + square(odd, 0) * 140 + square(even, 1) * 168;
    cost += square(odd, 1) * 210 + square(even, 2) * 280 + square(odd, 2) * 420;
    return cost + square(even, 3) * 840;
  }

  /** Two samples across for each one down. */
  private long shallow(int order) {
    long cost = 0;
    long sums = 0;
    for (int row = 0; row < 8; row++) {
      sums += evens[row ^ order] + odds[row ^ order];
      cost += square(sums, 0) * SLOPE_WEIGHTS[row];
      sums >>>= 16;
    }
    return cost + square(sums, 0) * 140 + square(sums, 1) * 210 + square(sums, 2) * 420;
  }

  /** Two samples down for each one across. */
  private long steep(int order) {
    long cost = 0;
    long even = 0;
    long odd = 0;
    for (int pair = 0; pair < 4; pair++) {
      int row = 2 * pair ^ order;
      long sums = even + evens[row] + evens[row ^ 1];
      cost += square(sums, 0) * SLOPE_WEIGHTS[pair];
      even = odd + odds[row] + odds[row ^ 1];
      odd = sums >>> 16;
    }
    long fullLines = square(even, 0) + square(odd, 0) + square(even, 1) + square(odd, 1);
    cost += fullLines * FULL_LINE_WEIGHT;
    return cost + square(even, 2) * 140 + square(odd, 2) * 210 + square(even, 3) * 420;
  }

  private long horizontal() {
    long cost = 0;
    for (int row = 0; row < 8; row++) {
      cost += square((evens[row] + odds[row]) * Lanes.EACH, 3);
    }
    return cost * FULL_LINE_WEIGHT;
  }

  private long vertical() {
    long even = 0;
    long odd = 0;
    for (int row = 0; row < 8; row++) {
      even += evens[row];
      odd += odds[row];
    }
    long cost = 0;
    for (int lane = 0; lane < 4; lane++) {
      cost += square(even, lane) + square(odd, lane);
    }
    return cost * FULL_LINE_WEIGHT;
  }

  private static long square(long lanes, int lane) {
    long sum = lanes >>> (16 * lane) & LANE;
    return sum * sum;
  }
}
