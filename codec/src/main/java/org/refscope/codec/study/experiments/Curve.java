package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Size against quality over several quantisers. */
public record Curve(List<Point> points) {
  /** The quantisers of every curve. */
  public static final List<Integer> QPS = List.of(22, 27, 32, 37);

  private static final int STEPS = 1000;

  /** One encoding. */
  public record Point(long bytes, double psnrDb) {}

  /**
   * The BD-rate in percent: how many more bytes this takes than {@code baseline} at equal quality,
   * on average over the qualities that both reach. NaN if they have none in common.
   */
  public double bdRateAgainst(Curve baseline) {
    return meanRateChange(baseline, Curve::logBytesAt);
  }

  /**
   * The same along straight lines between the points, without any point that a smaller one beats.
   * Drift flattens a curve, and a polynomial through such points swings wildly.
   */
  public double linearBdRateAgainst(Curve baseline) {
    return rising().meanRateChange(baseline.rising(), Curve::linearLogBytesAt);
  }

  private double meanRateChange(Curve baseline, ToDoubleBiFunction<Curve, Double> logBytes) {
    double low = Math.max(quality().getMin(), baseline.quality().getMin());
    double high = Math.min(quality().getMax(), baseline.quality().getMax());
    if (high <= low || !hasDistinctQualities() || !baseline.hasDistinctQualities()) {
      return Double.NaN;
    }
    double meanLogRatio =
        IntStream.range(0, STEPS)
            .mapToDouble(step -> low + (high - low) * (step + 0.5) / STEPS)
            .map(
                psnr -> logBytes.applyAsDouble(this, psnr) - logBytes.applyAsDouble(baseline, psnr))
            .average()
            .orElseThrow();
    return 100 * Math.expm1(meanLogRatio);
  }

  /** The point at {@link Bench#QP}. */
  Point atFixedQp() {
    return points.get(QPS.indexOf(Bench.QP));
  }

  private DoubleSummaryStatistics quality() {
    return points.stream().mapToDouble(Point::psnrDb).summaryStatistics();
  }

  private boolean hasDistinctQualities() {
    return points.stream().mapToDouble(Point::psnrDb).distinct().count() == points.size();
  }

  private Curve rising() {
    List<Point> kept = new ArrayList<>();
    for (Point point : points.stream().sorted(Comparator.comparingLong(Point::bytes)).toList()) {
      if (kept.isEmpty() || point.psnrDb > kept.get(kept.size() - 1).psnrDb) {
        kept.add(point);
      }
    }
    return new Curve(kept);
  }

  /** For a rising curve, and a quality within it. */
  private double linearLogBytesAt(double psnrDb) {
    int upper = 1;
    while (points.get(upper).psnrDb < psnrDb) {
      upper++;
    }
    Point low = points.get(upper - 1);
    Point high = points.get(upper);
    double way = (psnrDb - low.psnrDb) / (high.psnrDb - low.psnrDb);
    return (1 - way) * Math.log((double) low.bytes) + way * Math.log((double) high.bytes);
  }

  /** The polynomial through all points, in Lagrange's form. */
  private double logBytesAt(double psnrDb) {
    double sum = 0;
    for (Point point : points) {
      double term = Math.log((double) point.bytes);
      for (Point other : points) {
        term *= other.equals(point) ? 1 : (psnrDb - other.psnrDb) / (point.psnrDb - other.psnrDb);
      }
      sum += term;
    }
    return sum;
  }
}
