package org.refscope.codec.support;

import java.util.function.IntPredicate;

/** Binary search by index, for data that are not in an array. */
public final class Search {
  private Search() {}

  /** The first index at which the condition holds, or {@code count}. It must hold from there on. */
  public static int firstWhere(int count, IntPredicate condition) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
