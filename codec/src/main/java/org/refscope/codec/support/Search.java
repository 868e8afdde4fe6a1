package org.refscope.codec.support;

import java.util.function.IntPredicate;

/** Binary search in what is no array. */
public final class Search {
  private Search() {}

  /** The first number below {@code count} from which on the condition holds; else {@code count}. */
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
