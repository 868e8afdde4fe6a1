package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.Patch.MARGIN;
import static org.refscope.codec.format.av1.filter.Patch.PITCH;

/**
 * The Wiener filter: seven symmetrical taps along the rows, then seven down the columns (7.17.4,
 * 7.17.5). {@link Patch} says why its loops are so small.
 */
final class WienerFilter {
  private static final int FILTER_BITS = 7;

  private final int[] lefts = new int[Patch.SIZE];
  private final int[] rights = new int[Patch.SIZE];
  private final int[] across = new int[Patch.SIZE];

  /** From {@code at} on lie three vertical taps and three horizontal ones, outermost first. */
  int[] apply(Patch patch, int[] taps, int at) {
    int firstShift = patch.bitDepth == 12 ? 5 : 3;
    int offset = 1 << (patch.bitDepth + FILTER_BITS - firstShift - 1);
    int withMargins = (patch.height + 2 * MARGIN) * PITCH;
    filterRows(patch.samples, withMargins, taps, at + 3);
    Patch.roundAndClip(across, withMargins, firstShift, -offset, 3 * offset - 1);

    int count = patch.height * PITCH;
    int[] filtered = lefts;
    startColumns(across, filtered, count, centreTap(taps, at), taps[at + 2]);
    finishColumns(across, filtered, count, taps[at + 1], taps[at]);
    Patch.roundAndClip(filtered, count, 2 * FILTER_BITS - firstShift, 0, (1 << patch.bitDepth) - 1);
    return filtered;
  }

  private void filterRows(int[] samples, int count, int[] taps, int at) {
    System.arraycopy(samples, MARGIN, across, 0, count);
    scale(across, count, centreTap(taps, at));
    for (int tap = 0; tap < MARGIN; tap++) {
      if (taps[at + tap] != 0) {
        System.arraycopy(samples, tap, lefts, 0, count);
        System.arraycopy(samples, 2 * MARGIN - tap, rights, 0, count);
        addPairs(lefts, rights, across, count, taps[at + tap]);
      }
    }
  }

  private static int centreTap(int[] taps, int at) {
    return (1 << FILTER_BITS) - 2 * (taps[at] + taps[at + 1] + taps[at + 2]);
  }

  private static void scale(int[] values, int count, int tap) {
    for (int i = 0; i < count; i++) {
      values[i] *= tap;
    }
  }

  private static void addPairs(int[] a, int[] b, int[] sums, int count, int tap) {
    for (int i = 0; i < count; i++) {
      sums[i] += tap * (a[i] + b[i]);
    }
  }

  private static void startColumns(int[] s, int[] sums, int count, int centre, int inner) {
    for (int i = 0; i < count; i++) {
      sums[i] = centre * s[i + 3 * PITCH] + inner * (s[i + 2 * PITCH] + s[i + 4 * PITCH]);
    }
  }

  private static void finishColumns(int[] s, int[] sums, int count, int middle, int outer) {
    for (int i = 0; i < count; i++) {
      sums[i] += middle * (s[i + PITCH] + s[i + 5 * PITCH]) + outer * (s[i] + s[i + 6 * PITCH]);
    }
  }
}
