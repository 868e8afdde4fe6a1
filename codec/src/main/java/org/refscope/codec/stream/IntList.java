package org.refscope.codec.stream;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of ints, where a list of boxes would be four times the size. */
final class IntList {
  private int[] values = new int[256];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  void set(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** In a strictly ascending list, how many values are at most {@code value}. */
  int countAtMost(int value) {
    int found = Arrays.binarySearch(values, 0, size, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Gives back the room for growth. */
  void trim() {
    values = Arrays.copyOf(values, Math.max(1, size));
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }
}
