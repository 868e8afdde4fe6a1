package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.MacroblockMap;

/**
 * Intra_4x4 and Intra_8x8 prediction (8.3.1.2, 8.3.2.2). The neighbours are laid out as one line,
 * up the left side and along the top; each predicted sample is then one value of that line, plain
 * or smoothed by two or three taps, and a table says which.
 */
final class DirectionalIntra {
  private static final int DC = 2;
  private static final int CORNER = 9;
  private static final int TWO_TAPS = 32;
  private static final int THREE_TAPS = 64;
  private static final byte[][] PICKS_4X4 = picks(4);
  private static final byte[][] PICKS_8X8 = picks(8);

  /** A bit for each raster position whose upper right neighbour is inside and already decoded. */
  private static final int UPPER_RIGHT_INSIDE_4X4 = 0b0101_0111_0101_0000;

  private final int[] line = new int[128];

  /** Predicts the block of {@code size} samples a side at a raster position of 4x4 blocks. */
  void predict(Target target, int position, int size, int mode, int usable) {
    int x = position & 3;
    int y = position >> 2;
    int at = target.at + 4 * (y * target.stride + x);
    boolean left = x > 0 || (usable >> y & 1) != 0;
    boolean above = y > 0 || (usable & MacroblockMap.ABOVE) != 0;
    gather(target, at, size, left, above, hasUpperRight(position, size, usable));
    boolean corner = hasCorner(x, y, size, usable);
    line[CORNER] = corner ? target.samples[at - target.stride - 1] : target.grey();
    if (size == 8) {
      smooth(left, above, corner);
    }
    if (mode == DC) {
      // With neither side, the corner that smoothing has mixed in must not count (8.3.2.2.4).
      int value = left || above ? mean(size, left, above) : target.grey();
      Pixels.fill(target.samples, at, target.stride, size, size, value);
      return;
    }
    if (mode > DC) {
      for (int i = CORNER - size; i <= CORNER + 2 * size; i++) {
        line[TWO_TAPS + i] = (line[i] + line[i + 1] + 1) >> 1;
        line[THREE_TAPS + i] = (line[i - 1] + 2 * line[i] + line[i + 1] + 2) >> 2;
      }
    }
    byte[] picks = (size == 4 ? PICKS_4X4 : PICKS_8X8)[mode];
    char[] samples = target.samples;
    for (int i = 0; i < picks.length; i += 4) {
      int to = at + (size == 4 ? (i >> 2) * target.stride : (i >> 3) * target.stride + (i & 4));
      samples[to] = (char) line[picks[i] & 127];
      samples[to + 1] = (char) line[picks[i + 1] & 127];
      samples[to + 2] = (char) line[picks[i + 2] & 127];
      samples[to + 3] = (char) line[picks[i + 3] & 127];
    }
  }

  private static boolean hasUpperRight(int position, int size, int usable) {
    if (position < 4) {
      return (usable & (position + size / 4 < 4 ? MacroblockMap.ABOVE : MacroblockMap.ABOVE_RIGHT))
          != 0;
    }
    return size == 4 ? (UPPER_RIGHT_INSIDE_4X4 >> position & 1) != 0 : position == 8;
  }

  private static boolean hasCorner(int x, int y, int size, int usable) {
    if (y == 0) {
      return (usable & (x == 0 ? MacroblockMap.ABOVE_LEFT : MacroblockMap.ABOVE)) != 0;
    }
    return x > 0 || (usable & (size == 8 ? MacroblockMap.LEFT_MIDDLE : 1 << (y - 1))) != 0;
  }

  private void gather(
      Target target, int at, int size, boolean left, boolean above, boolean upperRight) {
    char[] samples = target.samples;
    int top = at - target.stride;
    for (int i = 0; i < size; i++) {
      line[CORNER - 1 - i] = left ? samples[at + i * target.stride - 1] : target.grey();
      line[CORNER + 1 + i] = above ? samples[top + i] : target.grey();
    }
    for (int i = size; i < 2 * size; i++) {
      line[CORNER + 1 + i] = upperRight ? samples[top + i] : line[CORNER + size];
    }
    extend(size);
  }

  /** Repeats both ends, which gives the standard's special cases there. */
  private void extend(int size) {
    line[CORNER - size - 1] = line[CORNER - size];
    line[CORNER + 2 * size + 1] = line[CORNER + 2 * size];
  }

  // 8.3.2.2.1
  private void smooth(boolean left, boolean above, boolean corner) {
    int middle = line[CORNER];
    int firstLeft = line[CORNER - 1];
    int firstTop = line[CORNER + 1];
    int previous = corner ? middle : firstTop;
    for (int i = CORNER + 1; i <= CORNER + 16; i++) {
      int current = line[i];
      line[i] = (previous + 2 * current + line[i + 1] + 2) >> 2;
      previous = current;
    }
    previous = corner ? middle : firstLeft;
    for (int i = CORNER - 1; i >= CORNER - 8; i--) {
      int current = line[i];
      line[i] = (previous + 2 * current + line[i - 1] + 2) >> 2;
      previous = current;
    }
    line[CORNER] =
        ((left ? firstLeft : middle) + 2 * middle + (above ? firstTop : middle) + 2) >> 2;
    extend(8);
  }

  private int mean(int size, boolean left, boolean above) {
    int sum = 0;
    // A missing side is replaced by the other.
    for (int i = 1; i <= size; i++) {
      sum += line[left ? CORNER - i : CORNER + i] + line[above ? CORNER + i : CORNER - i];
    }
    return (sum + size) >> (size == 4 ? 3 : 4);
  }

  private static byte[][] picks(int size) {
    byte[][] picks = new byte[9][size * size];
    for (int mode = 0; mode < picks.length; mode++) {
      for (int i = 0; i < size * size; i++) {
        picks[mode][i] = (byte) (CORNER + pick(mode, i % size, i / size, size));
      }
    }
    return picks;
  }

  /** Where a sample comes from, relative to the corner. */
  private static int pick(int mode, int x, int y, int size) {
    return switch (mode) {
      case 1 -> -1 - y;
      case 3 -> THREE_TAPS + 2 + x + y;
      case 4 -> THREE_TAPS + x - y;
      case 5 ->
          2 * x < y ? THREE_TAPS + 1 + 2 * x - y : (y % 2 == 0 ? TWO_TAPS : THREE_TAPS) + x - y / 2;
      case 6 ->
          2 * y < x
              ? THREE_TAPS - 1 - 2 * y + x
              : (x % 2 == 0 ? TWO_TAPS - 1 : THREE_TAPS) - y + x / 2;
      case 7 -> (y % 2 == 0 ? TWO_TAPS + 1 : THREE_TAPS + 2) + x + y / 2;
      case 8 ->
          y + x / 2 >= size - 1 ? -size : (x % 2 == 0 ? TWO_TAPS : THREE_TAPS) - 2 - y - x / 2;
      default -> 1 + x;
    };
  }
}
