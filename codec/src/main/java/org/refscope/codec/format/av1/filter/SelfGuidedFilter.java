package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.Patch.MARGIN;
import static org.refscope.codec.format.av1.filter.Patch.PITCH;

/**
 * The self-guided filter (7.17.2): two box filters, of which the stream says how much of each one's
 * change to take. {@link Patch} says why its loops are so small.
 */
final class SelfGuidedFilter {
  /** Sgr_Params: for each set, the variance that counts as noise; 0 switches that filter off. */
  private static final int[] NOISE_5X5 = {
    12, 15, 18, 21, 24, 29, 36, 45, 56, 68, 0, 0, 0, 0, 30, 75
  };

  private static final int[] NOISE_3X3 = {4, 6, 8, 9, 10, 11, 12, 13, 14, 15, 5, 8, 11, 14, 0, 0};

  private static final int WEIGHT_BITS = 7;
  private static final int EXTRA_BITS = 4;
  private static final int CHANGE_SHIFT = BoxFilter.FRACTION_BITS - EXTRA_BITS;

  private final BoxFilter boxes = new BoxFilter();
  private final int[] centres = new int[Patch.SIZE];
  private final int[] filtered = new int[Patch.SIZE];

  /** From {@code at} on lie lr_sgr_set and the two coded weights. */
  int[] apply(Patch patch, int[] coefficients, int at) {
    int count = patch.height * PITCH;
    System.arraycopy(patch.samples, MARGIN * PITCH + MARGIN, centres, 0, count);
    start(centres, filtered, count);
    int set = coefficients[at];
    boxes.load(patch);
    if (NOISE_3X3[set] != 0) {
      boxes.measureSmall(NOISE_3X3[set]);
      addChange(count, (1 << WEIGHT_BITS) - coefficients[at + 1] - coefficients[at + 2]);
    }
    if (NOISE_5X5[set] != 0) {
      boxes.measureLarge(NOISE_5X5[set]);
      addChange(count, coefficients[at + 1]);
    }
    Patch.roundAndClip(filtered, count, EXTRA_BITS + WEIGHT_BITS, 0, (1 << patch.bitDepth) - 1);
    return filtered;
  }

  private static void start(int[] samples, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = samples[i] << (EXTRA_BITS + WEIGHT_BITS);
    }
  }

  private void addChange(int count, int weight) {
    int[] means = boxes.means;
    int[] shares = boxes.shares;
    int half = 1 << (CHANGE_SHIFT - 1);
    for (int i = 0; i < count; i++) {
      filtered[i] += weight * ((means[i] - shares[i] * centres[i] + half) >> CHANGE_SHIFT);
    }
  }
}
