package org.refscope.ui.lesson;

import java.util.List;
import java.util.Locale;
import org.refscope.codec.model.Words;

/** A figure as it is printed, and as claims compare it. */
record Value(double number, String text) {
  static Value count(long count) {
    return new Value((double) count, String.format(Locale.ROOT, "%,d", count));
  }

  static Value bytes(double bytes) {
    return new Value(bytes, String.format(Locale.ROOT, "%,.0f bytes", bytes));
  }

  static Value milliseconds(long microseconds) {
    double ms = (double) microseconds / 1000;
    return new Value(ms, String.format(Locale.ROOT, "%,.0f ms", ms));
  }

  /** Claims take a share in percent, as it is printed. */
  static Value share(double share) {
    return new Value(100 * share, Words.percent(share));
  }

  /** Such as "P4, P8 and B6"; claims take their count. */
  static Value list(List<String> names) {
    return new Value(names.size(), names.isEmpty() ? "none" : Words.listed(names));
  }

  /** A vector in quarter samples; claims take its length. */
  static Value vector(int x, int y) {
    return new Value(Math.hypot(x, y), "(" + x + ", " + y + ") quarter samples");
  }

  /** How many times as large this is. */
  Value over(Value other) {
    double ratio = number / other.number;
    return new Value(
        ratio,
        Double.isFinite(ratio)
            ? String.format(Locale.ROOT, ratio < 10 ? "%.1f" : "%,.0f", ratio)
            : "no number of");
  }

  /** Such as "19% less"; claims take the signed percentage. */
  Value against(Value other) {
    if (number == other.number) {
      return new Value(0, "no more and no less");
    }
    double percent = 100 * (number / other.number - 1);
    String size =
        Double.isFinite(percent)
            ? String.format(
                Locale.ROOT, Math.abs(percent) < 10 ? "%.1f%% " : "%,.0f%% ", Math.abs(percent))
            : "";
    return new Value(percent, size + (number < other.number ? "less" : "more"));
  }
}
