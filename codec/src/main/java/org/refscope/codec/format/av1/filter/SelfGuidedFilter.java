package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.Patch.MARGIN;
import static org.refscope.codec.format.av1.filter.Patch.PITCH;

import java.util.Arrays;

/**
 * The self-guided filter (7.17.2, 7.17.3). A box filter moves each sample towards the mean of the
 * box around it, the more so the less the box varies. There is one with boxes of 5x5 and one with
 * 3x3, and the stream gives the weight of each one's change.
 */
final class SelfGuidedFilter {
  /** Sgr_Params: for each set, the variance that counts as noise; 0 switches that filter off. */
  private static final int[] NOISE_5X5 = {
    12, 15, 18, 21, 24, 29, 36, 45, 56, 68, 0, 0, 0, 0, 30, 75
  };

  private static final int[] NOISE_3X3 = {4, 6, 8, 9, 10, 11, 12, 13, 14, 15, 5, 8, 11, 14, 0, 0};

  private static final int WEIGHT_BITS = 7;
  private static final int EXTRA_BITS = 4;
  private static final int VARIANCE_BITS = 20;
  private static final int RECIPROCAL_BITS = 12;

  /** A sample's neighbours weigh 32 in all, and the mean's share counts 256ths. */
  private static final int CHANGE_SHIFT = 5 + 8 - EXTRA_BITS;

  /** By a box's variance over the noise, the share of its mean: 256 less the standard's A. */
  private static final int[] SHARES = new int[256];

  static {
    Arrays.setAll(SHARES, z -> z == 0 ? 255 : z == 255 ? 0 : 256 - (256 * z + z / 2) / (z + 1));
  }

  private final int[] centres = new int[Patch.SIZE];
  private final int[] sums = new int[Patch.SIZE];
  private final int[] squares = new int[Patch.SIZE];

  /** For the boxes around the samples from (-1, -1) on: the share, and that share of the mean. */
  private final int[] shares = new int[Patch.SIZE];

  private final int[] means = new int[Patch.SIZE];
  private final int[] filtered = new int[Patch.SIZE];

  /** From {@code at} on lie lr_sgr_set and the two coded weights. */
  int[] apply(Patch patch, int[] coefficients, int at) {
    int count = patch.height * PITCH;
    System.arraycopy(patch.samples, MARGIN * PITCH + MARGIN, centres, 0, count);
    for (int i = 0; i < count; i++) {
      filtered[i] = centres[i] << (EXTRA_BITS + WEIGHT_BITS);
    }
    int set = coefficients[at];
    if (NOISE_5X5[set] != 0) {
      measureLargeBoxes(patch, NOISE_5X5[set]);
      addChange(count, coefficients[at + 1]);
    }
    if (NOISE_3X3[set] != 0) {
      measureSmallBoxes(patch, NOISE_3X3[set]);
      addChange(count, (1 << WEIGHT_BITS) - coefficients[at + 1] - coefficients[at + 2]);
    }
    WienerFilter.roundAndClip(
        filtered, count, EXTRA_BITS + WEIGHT_BITS, 0, (1 << patch.bitDepth) - 1);
    return filtered;
  }

  /** Only every second row has these boxes. A row between takes half of each neighbour. */
  private void measureLargeBoxes(Patch patch, int noise) {
    int end = (patch.height + 2) * PITCH;
    sumColumns(patch.samples, end);
    addOuterRows(patch.samples, end);
    for (int first = 0; first < end; first += 2 * PITCH) {
      measureLargeRow(first, patch.width + 2, patch.bitDepth - 8, scale(25, noise));
      weighRow(shares, first, patch.width);
      weighRow(means, first, patch.width);
      Arrays.fill(shares, first + PITCH, first + 2 * PITCH, 0);
      Arrays.fill(means, first + PITCH, first + 2 * PITCH, 0);
    }
    for (int[] values : new int[][] {shares, means}) {
      for (int i = 0; i < patch.height * PITCH; i++) {
        values[i] += 2 * values[i + PITCH] + values[i + 2 * PITCH];
      }
    }
  }

  private void measureSmallBoxes(Patch patch, int noise) {
    int end = (patch.height + 2) * PITCH;
    sumColumns(patch.samples, end);
    for (int first = 0; first < end; first += PITCH) {
      measureSmallRow(first, patch.width + 2, patch.bitDepth - 8, scale(9, noise));
    }
    weighNeighbours(shares, patch.height * PITCH);
    weighNeighbours(means, patch.height * PITCH);
  }

  private void sumColumns(int[] s, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = s[i + PITCH] + s[i + 2 * PITCH] + s[i + 3 * PITCH];
    }
    for (int i = 0; i < count; i++) {
      squares[i] = square(s[i + PITCH]) + square(s[i + 2 * PITCH]) + square(s[i + 3 * PITCH]);
    }
  }

  private void addOuterRows(int[] s, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += s[i] + s[i + 4 * PITCH];
    }
    for (int i = 0; i < count; i++) {
      squares[i] += square(s[i]) + square(s[i + 4 * PITCH]);
    }
  }

  private void measureLargeRow(int first, int count, int depthShift, int scale) {
    for (int i = first; i < first + count; i++) {
      int sum = sums[i] + sums[i + 1] + sums[i + 2] + sums[i + 3] + sums[i + 4];
      int squared = squares[i] + squares[i + 1] + squares[i + 2] + squares[i + 3] + squares[i + 4];
      measureBox(i, 25, sum, squared, depthShift, scale);
    }
  }

  private void measureSmallRow(int first, int count, int depthShift, int scale) {
    for (int i = first; i < first + count; i++) {
      int sum = sums[i + 1] + sums[i + 2] + sums[i + 3];
      measureBox(i, 9, sum, squares[i + 1] + squares[i + 2] + squares[i + 3], depthShift, scale);
    }
  }

  /** Both products need all 32 bits, without a sign. */
  private void measureBox(int at, int area, int sum, int squared, int depthShift, int scale) {
    int spread = rounded(squared, 2 * depthShift) * area - square(rounded(sum, depthShift));
    int share = SHARES[Math.min(255, rounded(Math.max(0, spread) * scale, VARIANCE_BITS))];
    shares[at] = share;
    means[at] =
        rounded(share * sum * (((1 << RECIPROCAL_BITS) + area / 2) / area), RECIPROCAL_BITS);
  }

  /** With the weights 5, 6, 5. */
  private static void weighRow(int[] values, int first, int count) {
    for (int i = first; i < first + count; i++) {
      values[i] = 5 * (values[i] + values[i + 2]) + 6 * values[i + 1];
    }
  }

  /** The four corners weigh 3, and the other five 4. */
  private void weighNeighbours(int[] values, int count) {
    int[] middles = sums;
    int[] rights = squares;
    System.arraycopy(values, 1, middles, 0, count + 2 * PITCH);
    System.arraycopy(values, 2, rights, 0, count + 2 * PITCH);
    for (int i = 0; i < count + 2 * PITCH; i++) {
      rights[i] += values[i];
    }
    for (int i = 0; i < count; i++) {
      values[i] =
          3 * (rights[i] + rights[i + 2 * PITCH])
              + 4 * (rights[i + PITCH] + middles[i] + middles[i + PITCH] + middles[i + 2 * PITCH]);
    }
  }

  private void addChange(int count, int weight) {
    int half = 1 << (CHANGE_SHIFT - 1);
    for (int i = 0; i < count; i++) {
      filtered[i] += weight * ((means[i] - shares[i] * centres[i] + half) >> CHANGE_SHIFT);
    }
  }

  private static int scale(int area, int noise) {
    int divisor = area * area * noise;
    return ((1 << VARIANCE_BITS) + divisor / 2) / divisor;
  }

  private static int square(int value) {
    return value * value;
  }

  private static int rounded(int unsigned, int shift) {
    return (unsigned + (1 << shift >> 1)) >>> shift;
  }
}
