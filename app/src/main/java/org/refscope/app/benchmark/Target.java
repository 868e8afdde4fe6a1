package org.refscope.app.benchmark;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/**
 * What a ratio must reach.
 *
 * @param inverted whether the ratio is the peer's figure over ours, as when times are compared
 * @param text the target in words; empty if the line only informs
 * @param isMetBy tests a ratio
 */
record Target(boolean inverted, String text, DoublePredicate isMetBy) {
  static final Target NONE = new Target(false, "", ratio -> true);
  static final Target FASTER = new Target(true, "over 1", ratio -> ratio > 1);

  static Target atLeast(double least) {
    return new Target(false, "at least " + plain(least), ratio -> ratio >= least);
  }

  static Target atMost(double most) {
    return new Target(false, "at most " + plain(most), ratio -> ratio <= most);
  }

  static Target timesFaster(double least) {
    return new Target(true, "at least " + plain(least), ratio -> ratio >= least);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
