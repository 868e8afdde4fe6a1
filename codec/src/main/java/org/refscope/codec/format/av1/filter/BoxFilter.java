package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.Patch.MARGIN;
import static org.refscope.codec.format.av1.filter.Patch.PITCH;

import java.util.Arrays;

/**
 * Moves each sample towards the mean of the boxes around it, the more so the less they vary
 * (7.17.3). A sample's change is {@code means[i] - shares[i] * sample}. {@link Patch} says why the
 * loops are so small.
 */
final class BoxFilter {
  /** A share counts 256ths, and the nine boxes around a sample weigh 32 in all. */
  static final int FRACTION_BITS = 8 + 5;

  private static final int VARIANCE_BITS = 20;
  private static final int RECIPROCAL_BITS = 12;

  /** By a box's variance over the noise, the share of its mean: 256 less the standard's A. */
  private static final int[] SHARES = new int[1 << (Integer.SIZE - VARIANCE_BITS)];

  static {
    Arrays.setAll(SHARES, z -> z == 0 ? 255 : z >= 255 ? 0 : 256 - (256 * z + z / 2) / (z + 1));
  }

  /** On the way, these two hold the boxes' sums of squares and of samples, from (-1, -1) on. */
  final int[] shares = new int[Patch.SIZE];

  final int[] means = new int[Patch.SIZE];

  private final int[] samples = new int[Patch.SIZE];
  private final int[] squares = new int[Patch.SIZE];
  private final int[] columns = new int[Patch.SIZE];
  private final int[] middles = new int[Patch.SIZE];
  private final int[] rights = new int[Patch.SIZE];
  private int rows;
  private int width;
  private int depthShift;

  void load(Patch patch) {
    rows = patch.height;
    width = patch.width;
    depthShift = patch.bitDepth - 8;
    int count = (rows + 2 * MARGIN) * PITCH;
    System.arraycopy(patch.samples, 0, samples, 0, count);
    for (int i = 0; i < count; i++) {
      squares[i] = samples[i] * samples[i];
    }
  }

  /** With boxes of 3x3. */
  void measureSmall(int noise) {
    int count = (rows + 2) * PITCH;
    sumSmall(samples, means, count);
    sumSmall(squares, shares, count);
    findShares(count, 9, noise, 1);
    weighSmall(shares);
    weighSmall(means);
  }

  /** With boxes of 5x5, which only every second row has. */
  void measureLarge(int noise) {
    int count = (rows + 2) * PITCH;
    sumLarge(samples, means, count);
    sumLarge(squares, shares, count);
    findShares(count, 25, noise, 2);
    weighLarge(shares);
    weighLarge(means);
  }

  private void sumSmall(int[] s, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      columns[i] = s[i + PITCH] + s[i + 2 * PITCH] + s[i + 3 * PITCH];
    }
    System.arraycopy(columns, 1, sums, 0, count);
    addNeighbours(2, sums, count);
  }

  private void sumLarge(int[] s, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      columns[i] = s[i] + s[i + PITCH] + s[i + 2 * PITCH] + s[i + 3 * PITCH] + s[i + 4 * PITCH];
    }
    System.arraycopy(columns, 0, sums, 0, count);
    addNeighbours(1, sums, count);
    addNeighbours(3, sums, count);
  }

  /** Adds the column sums from that far to the right, and from one further. */
  private void addNeighbours(int distance, int[] sums, int count) {
    shift(columns, distance, count);
    for (int i = 0; i < count; i++) {
      sums[i] += middles[i] + rights[i];
    }
  }

  /** Turns the sums into shares and means; rows that are passed over get none. */
  private void findShares(int count, int area, int noise, int rowStep) {
    int divisor = area * area * noise;
    findSpreads(count, area);
    overNoise(shares, count, ((1 << VARIANCE_BITS) + divisor / 2) / divisor);
    for (int first = 0; first < count; first += rowStep * PITCH) {
      lookUp(shares, first, first + width + 2);
      Arrays.fill(shares, first + PITCH, first + rowStep * PITCH, 0);
    }
    findMeans(count, ((1 << RECIPROCAL_BITS) + area / 2) / area);
  }

  /** The variance at 8 bits, times the square of the area. */
  private void findSpreads(int count, int area) {
    int sumShift = depthShift;
    int squareShift = 2 * depthShift;
    int sumHalf = 1 << sumShift >> 1;
    int squareHalf = 1 << squareShift >> 1;
    for (int i = 0; i < count; i++) {
      int sum = (means[i] + sumHalf) >> sumShift;
      shares[i] = ((shares[i] + squareHalf) >> squareShift) * area - sum * sum;
    }
  }

  // The products in these two need all 32 bits, without a sign.

  private static void overNoise(int[] spreads, int count, int scale) {
    for (int i = 0; i < count; i++) {
      int spread = spreads[i] - (spreads[i] & (spreads[i] >> 31));
      spreads[i] = (spread * scale + (1 << (VARIANCE_BITS - 1))) >>> VARIANCE_BITS;
    }
  }

  private void findMeans(int count, int reciprocal) {
    int half = 1 << (RECIPROCAL_BITS - 1);
    for (int i = 0; i < count; i++) {
      means[i] = (shares[i] * means[i] * reciprocal + half) >>> RECIPROCAL_BITS;
    }
  }

  private static void lookUp(int[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = SHARES[values[i] & (SHARES.length - 1)];
    }
  }

  /** The four corners weigh 3, and the other five boxes 4. */
  private void weighSmall(int[] values) {
    int count = rows * PITCH;
    shift(values, 1, count + 2 * PITCH);
    for (int i = 0; i < count + 2 * PITCH; i++) {
      int sides = values[i] + rights[i];
      rights[i] = 3 * sides + 4 * middles[i];
      middles[i] += sides;
    }
    for (int i = 0; i < count; i++) {
      values[i] = rights[i] + 4 * middles[i + PITCH] + rights[i + 2 * PITCH];
    }
  }

  /** A row of boxes weighs 5, 6, 5. A sample takes its own row twice, or else the two beside it. */
  private void weighLarge(int[] values) {
    int count = rows * PITCH;
    shift(values, 1, count + 2 * PITCH);
    for (int i = 0; i < count + 2 * PITCH; i++) {
      middles[i] = 5 * (values[i] + rights[i]) + 6 * middles[i];
    }
    for (int i = 0; i < count; i++) {
      values[i] = middles[i] + 2 * middles[i + PITCH] + middles[i + 2 * PITCH];
    }
  }

  private void shift(int[] values, int distance, int count) {
    System.arraycopy(values, distance, middles, 0, count);
    System.arraycopy(values, distance + 1, rights, 0, count);
  }
}
