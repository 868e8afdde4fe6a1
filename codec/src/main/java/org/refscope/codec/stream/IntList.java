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

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }
}
