package org.refscope.app.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One comparison, with a pair of figures from each round. A figure that is missing is NaN. */
final class Line {
  static final List<String> HEADINGS =
      List.of("work", "Refscope", "against", "its figure", "ratio (range)", "target", "result");
  static final String MISSED = "missed";

  private final String work;
  private final String peer;
  private final String unit;
  private final Target target;
  private final List<Double> ours = new ArrayList<>();
  private final List<Double> theirs = new ArrayList<>();

  Line(String work, String peer, String unit, Target target) {
    this.work = work;
    this.peer = peer;
    this.unit = unit;
    this.target = target;
  }

  /** The cells of a line that has no figures. */
  static List<String> notMeasured(String work, String reason) {
    return List.of(work, "", "", "", "", "", "not measured: " + reason);
  }

  static double median(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  boolean isEmpty() {
    return ours.isEmpty();
  }

  void add(double ourFigure, double peersFigure) {
    ours.add(ourFigure);
    theirs.add(peersFigure);
  }

  /** The ratio is that of the two medians. Its range is over the rounds. */
  List<String> cells() {
    double[] ratios =
        IntStream.range(0, ours.size())
            .mapToDouble(round -> ratioOf(ours.get(round), theirs.get(round)))
            .sorted()
            .toArray();
    double ratio = ratioOf(medianOf(ours), medianOf(theirs));
    if (Double.isNaN(ratio)) {
      return List.of(
          work,
          figure(ours),
          peer,
          "",
          "",
          target.text(),
          "not measured: the peer is not installed");
    }
    String range =
        ratios.length == 1
            ? ""
            : " (" + rounded(ratios[0]) + " to " + rounded(ratios[ratios.length - 1]) + ")";
    String result = target.isMetBy().test(ratio) ? "met" : MISSED;
    return List.of(
        work,
        figure(ours),
        peer,
        figure(theirs),
        rounded(ratio) + range,
        target.text(),
        target.text().isEmpty() ? "" : result);
  }

  private double ratioOf(double ourFigure, double peersFigure) {
    return target.inverted() ? peersFigure / ourFigure : ourFigure / peersFigure;
  }

  private String figure(List<Double> rounds) {
    return rounded(medianOf(rounds)) + " " + unit;
  }

  private static double medianOf(List<Double> rounds) {
    return median(rounds.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Three digits, or all before the point. */
  private static String rounded(double value) {
    return Math.abs(value) >= 100 || !Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,.0f", value)
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
