package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.Patch.MARGIN;
import static org.refscope.codec.format.av1.filter.Patch.PITCH;

/** The Wiener filter: seven symmetrical taps along the rows, then seven down (7.17.4, 7.17.5). */
final class WienerFilter {
  private static final int FILTER_BITS = 7;

  private final int[] across = new int[Patch.SIZE];
  private final int[] filtered = new int[Patch.SIZE];

  /** From {@code at} on lie three vertical taps and three horizontal ones, outermost first. */
  int[] apply(Patch patch, int[] taps, int at) {
    int firstShift = patch.bitDepth == 12 ? 5 : 3;
    int rows = patch.height + 2 * MARGIN;
    for (int first = 0; first < rows * PITCH; first += PITCH) {
      filterRow(
          patch.samples, first, first + patch.width, taps[at + 3], taps[at + 4], taps[at + 5]);
    }
    int offset = 1 << (patch.bitDepth + FILTER_BITS - firstShift - 1);
    roundAndClip(across, rows * PITCH, firstShift, -offset, 3 * offset - 1);
    int count = patch.height * PITCH;
    filterColumns(count, taps[at], taps[at + 1], taps[at + 2]);
    roundAndClip(filtered, count, 2 * FILTER_BITS - firstShift, 0, (1 << patch.bitDepth) - 1);
    return filtered;
  }

  private void filterRow(int[] s, int first, int end, int outer, int middle, int inner) {
    int centre = centreTap(outer, middle, inner);
    int[] out = across;
    for (int i = first; i < end; i++) {
      out[i] =
          outer * (s[i] + s[i + 6])
              + middle * (s[i + 1] + s[i + 5])
              + inner * (s[i + 2] + s[i + 4])
              + centre * s[i + 3];
    }
  }

  private void filterColumns(int count, int outer, int middle, int inner) {
    int centre = centreTap(outer, middle, inner);
    int[] s = across;
    int[] out = filtered;
    for (int i = 0; i < count; i++) {
      out[i] =
          outer * (s[i] + s[i + 6 * PITCH])
              + middle * (s[i + PITCH] + s[i + 5 * PITCH])
              + inner * (s[i + 2 * PITCH] + s[i + 4 * PITCH])
              + centre * s[i + 3 * PITCH];
    }
  }

  private static int centreTap(int outer, int middle, int inner) {
    return (1 << FILTER_BITS) - 2 * (outer + middle + inner);
  }

  static void roundAndClip(int[] values, int count, int shift, int min, int max) {
    int half = 1 << (shift - 1);
    for (int i = 0; i < count; i++) {
      values[i] = Math.max(min, Math.min(max, (values[i] + half) >> shift));
    }
  }
}
