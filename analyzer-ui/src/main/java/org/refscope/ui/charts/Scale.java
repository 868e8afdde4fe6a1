package org.refscope.ui.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.refscope.codec.study.statistics.Series;

/** A vertical axis that begins and ends on round numbers. */
record Scale(double low, double high, double step) {
  /** A series with a limit is a fullness, and starts at 0. */
  static Scale of(Series series, int maxSteps) {
    DoubleStream bounds =
        Double.isNaN(series.limit()) ? DoubleStream.empty() : DoubleStream.of(0, series.limit());
    DoubleSummaryStatistics range =
        DoubleStream.concat(bounds, Arrays.stream(series.values()))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(0, 0, 1);
    }
    // Two decimals of the values lie within one step, so that a flat line does not look steep.
    double finest = Math.pow(10, Math.min(0, 2 - series.decimals()));
    double step = roundStep(Math.max(finest, (range.getMax() - range.getMin()) / maxSteps));
    double high = Math.ceil(range.getMax() / step - 1e-9) * step;
    double low = Math.floor(range.getMin() / step + 1e-9) * step;
    if (high > low) {
      return new Scale(low, high, step);
    }
    return low > 0 ? new Scale(low - step, high, step) : new Scale(low, high + step, step);
  }

  /** The least of 1, 2 or 5 times a power of ten that is not below {@code least}. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }

  double shareOf(double value) {
    return (value - low) / (high - low);
  }

  DoubleStream ticks() {
    return high > low
        ? LongStream.rangeClosed(0, Math.round((high - low) / step))
            .mapToDouble(i -> low + (double) i * step)
        : DoubleStream.empty();
  }

  String label(double value) {
    return String.format(
        Locale.ROOT, "%,." + (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) + "f", value);
  }
}
