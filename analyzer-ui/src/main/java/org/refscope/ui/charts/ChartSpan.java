package org.refscope.ui.charts;

/** The stretch of the stream that some charts show together. */
final class ChartSpan {
  private static final double MIN_LENGTH = 10;

  private final int count;
  private final Runnable changed;
  private double first;
  private double length;

  ChartSpan(int count, Runnable changed) {
    this.count = count;
    this.changed = changed;
    length = count;
  }

  double first() {
    return first;
  }

  double length() {
    return length;
  }

  /** Scales the length, keeping in place what lies at a share of it. */
  void zoom(double share, double factor) {
    double next = Math.min(count, Math.max(MIN_LENGTH, length * factor));
    first = Math.max(0, Math.min(count - next, first + share * (length - next)));
    length = next;
    changed.run();
  }
}
