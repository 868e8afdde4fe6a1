package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.PictureType;

/**
 * Idea 5: how many blocks qualify, what their searched vectors save, and how long the search takes.
 */
final class VectorExperiment {
  private final Bench bench;
  private final Report.Table table;
  private final Report.Chart chart =
      new Report.Chart("Share of the area in merge-not-skip blocks", "QP", "qualifying (%)");

  /** The sums for one setting of the switch. */
  private static final class Tally {
    final List<Curve> curves = new ArrayList<>();
    final List<Curve.Point> points = new ArrayList<>();
    double encodeSeconds;
    double decodeSeconds;

    void add(Trial trial, Clip clip) {
      points.add(trial.point(clip));
      if (points.size() == Curve.QPS.size()) {
        curves.add(new Curve(List.copyOf(points)));
        points.clear();
      }
      encodeSeconds += trial.encodeSeconds();
      decodeSeconds += trial.decodeSeconds();
    }
  }

  VectorExperiment(Bench bench) {
    this.bench = bench;
    table =
        new Report.Table(
            "reconstruction-vectors",
            "Reconstruction vectors on against off; QPs "
                + Curve.QPS
                + ". The share is of the area of P and B pictures, from the first start."
                + " Times are sums over the QPs, on one thread, taking turns after one encoding to warm up."
                + bench.method(),
            "clip",
            "frames",
            "qualifying %",
            "BD-rate %",
            "verdict",
            "encode s, on",
            "encode s, off",
            "decode s, on",
            "decode s, off",
            "spread %");
  }

  Report run() {
    bench.forEachClip((clip, first) -> measure(clip));
    return new Report(List.of(table), chart);
  }

  private void measure(Clip clip) {
    bench.encodeAtFixedQp(clip, Switches.USUAL).close();
    Tally on = new Tally();
    Tally off = new Tally();
    List<Report.Point> shares = new ArrayList<>();
    List<Clip> starts = bench.startsOf(clip);
    for (Clip start : starts) {
      for (int qp : Curve.QPS) {
        Switches switches = Switches.USUAL.with(Switch.QP, qp);
        try (Trial with = bench.encode(start, switches, 1);
            Trial without =
                bench.encode(start, switches.with(Switch.RECONSTRUCTION_VECTORS, "off"), 1)) {
          on.add(with, start);
          off.add(without, start);
          if (shares.size() < Curve.QPS.size()) {
            shares.add(
                new Report.Point(
                    qp, 100 * with.shareOf(BlockMode.MERGE, Set.of(PictureType.P, PictureType.B))));
          }
        }
      }
    }
    Spread bdRate = Spread.ofBdRates(on.curves, off.curves);
    table.add(
        clip.name(),
        bench.framesOf(clip),
        Report.number(shares.stream().mapToDouble(Report.Point::y).average().orElseThrow(), 1),
        bdRate.meanText(),
        bdRate.verdict(),
        Report.number(on.encodeSeconds / starts.size(), 2),
        Report.number(off.encodeSeconds / starts.size(), 2),
        Report.number(on.decodeSeconds / starts.size(), 2),
        Report.number(off.decodeSeconds / starts.size(), 2),
        bdRate.rangeText());
    shares.removeIf(share -> Double.isNaN(share.y()));
    chart.add(clip.name(), shares.size(), shares::get);
  }
}
