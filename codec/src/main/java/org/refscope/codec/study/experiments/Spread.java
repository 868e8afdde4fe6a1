package org.refscope.codec.study.experiments;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * One figure, measured from several start frames. A change of start moves a BD-rate by more than
 * some ideas do, so a verdict must clear that noise.
 *
 * @param values the figure at each start, in percent; below zero is a gain
 */
public record Spread(List<Double> values) {
  /** A mean this small is no difference, even if every start gives it. */
  private static final double LEAST_PERCENT = 0.1;

  /** The BD-rates of curves against their baselines, start by start. */
  static Spread ofBdRates(List<Curve> curves, List<Curve> baselines) {
    return of(curves, baselines, Curve::bdRateAgainst);
  }

  static Spread of(
      List<Curve> curves, List<Curve> baselines, ToDoubleBiFunction<Curve, Curve> figure) {
    return new Spread(
        IntStream.range(0, curves.size())
            .mapToObj(start -> figure.applyAsDouble(curves.get(start), baselines.get(start)))
            .toList());
  }

  public double mean() {
    return statistics().getAverage();
  }

  /** A gain or a loss only if the mean is further from zero than the starts are from each other. */
  public String verdict() {
    if (Double.isNaN(mean())) {
      return "the curves cannot be compared";
    }
    if (values.size() < 2) {
      return "none: one start cannot show the noise";
    }
    if (Math.abs(mean())
        <= Math.max(LEAST_PERCENT, statistics().getMax() - statistics().getMin())) {
      return "no measurable difference";
    }
    return mean() < 0 ? "gain" : "loss";
  }

  String meanText() {
    return Report.number(mean(), 2);
  }

  /** Such as "-0.31 to 0.42". */
  String rangeText() {
    return Double.isNaN(mean())
        ? "unknown"
        : Report.number(statistics().getMin(), 2)
            + " to "
            + Report.number(statistics().getMax(), 2);
  }

  private DoubleSummaryStatistics statistics() {
    return values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
  }
}
