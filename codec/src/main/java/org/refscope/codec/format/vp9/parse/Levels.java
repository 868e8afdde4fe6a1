package org.refscope.codec.format.vp9.parse;

import java.util.Arrays;

/**
 * The levels of all a frame's transform blocks, in coded order. Zeros are left out, and skipped
 * blocks have no entries.
 *
 * <pre>
 * count | level and place | level and place ... | count | ...
 * </pre>
 */
public final class Levels {
  private static final int PLACE_BITS = 10;

  int[] entries = new int[1 << 12];
  int size;

  public int countAt(int start) {
    return entries[start];
  }

  /** Where the next transform block starts. */
  public int after(int start) {
    return start + 1 + entries[start];
  }

  public int level(int start, int index) {
    return entries[start + 1 + index] >> PLACE_BITS;
  }

  /** The place in the transform block, counted row by row. */
  public int place(int start, int index) {
    return entries[start + 1 + index] & ((1 << PLACE_BITS) - 1);
  }

  static int entryOf(int level, int place) {
    return level << PLACE_BITS | place;
  }

  void reserve(int count) {
    if (size + count > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (size + count));
    }
  }
}
