package org.refscope.codec.study.experiments;

import java.util.DoubleSummaryStatistics;
import java.util.List;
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
    double low = Math.max(quality().getMin(), baseline.quality().getMin());
    double high = Math.min(quality().getMax(), baseline.quality().getMax());
    if (high <= low || !hasDistinctQualities() || !baseline.hasDistinctQualities()) {
      return Double.NaN;
    }
    double meanLogRatio =
        IntStream.range(0, STEPS)
            .mapToDouble(step -> low + (high - low) * (step + 0.5) / STEPS)
            .map(psnr -> logBytesAt(psnr) - baseline.logBytesAt(psnr))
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
