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
  private final Report.Table table =
      new Report.Table(
          "reconstruction-vectors",
          "Reconstruction vectors on against off; QPs "
              + Curve.QPS
              + ". The share is of the area of P and B pictures."
              + " Times are sums over the QPs, on one thread, taking turns after one encoding to warm up.",
          "clip",
          "frames",
          "qualifying %",
          "BD-rate %",
          "verdict",
          "encode s, on",
          "encode s, off",
          "decode s, on",
          "decode s, off");
  private final Report.Chart chart =
      new Report.Chart("Share of the area in merge-not-skip blocks", "QP", "qualifying (%)");

  /** The sums for one setting of the switch. */
  private static final class Tally {
    final List<Curve.Point> points = new ArrayList<>();
    double encodeSeconds;
    double decodeSeconds;

    void add(Trial trial, Clip clip) {
      points.add(trial.point(clip));
      encodeSeconds += trial.encodeSeconds();
      decodeSeconds += trial.decodeSeconds();
    }
  }

  VectorExperiment(Bench bench) {
    this.bench = bench;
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
    for (int qp : Curve.QPS) {
      Switches switches = Switches.USUAL.with(Switch.QP, qp);
      try (Trial with = bench.encode(clip, switches, 1);
          Trial without =
              bench.encode(clip, switches.with(Switch.RECONSTRUCTION_VECTORS, "off"), 1)) {
        on.add(with, clip);
        off.add(without, clip);
        shares.add(
            new Report.Point(
                qp, 100 * with.shareOf(BlockMode.MERGE, Set.of(PictureType.P, PictureType.B))));
      }
    }
    double bdRate = new Curve(on.points).bdRateAgainst(new Curve(off.points));
    table.add(
        clip.name(),
        clip.frames(),
        Report.number(shares.stream().mapToDouble(Report.Point::y).average().orElseThrow(), 1),
        Report.number(bdRate, 2),
        Report.verdict(bdRate),
        Report.number(on.encodeSeconds, 2),
        Report.number(off.encodeSeconds, 2),
        Report.number(on.decodeSeconds, 2),
        Report.number(off.decodeSeconds, 2));
    shares.removeIf(share -> Double.isNaN(share.y()));
    chart.add(clip.name(), shares.size(), shares::get);
  }
}
