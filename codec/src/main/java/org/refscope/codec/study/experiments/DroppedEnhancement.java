package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.study.experiments.clip.Clips;

/** The case that idea 3 is for: rate against quality as more and more enhancement is dropped. */
final class DroppedEnhancement {
  /**
   * Which of every four pictures of a temporal level lose their enhancement, as bit masks. It
   * matters much which pictures are hit, so the masks of one share hit each picture equally often.
   */
  private record Share(int percent, List<Integer> masks) {}

  private static final int CYCLE = 4;
  private static final List<Share> SHARES =
      List.of(
          new Share(0, List.of(0b0000)),
          new Share(25, List.of(0b0001, 0b0010, 0b0100, 0b1000)),
          new Share(50, List.of(0b0101, 0b1010)),
          new Share(75, List.of(0b1110, 0b1101, 0b1011, 0b0111)),
          new Share(100, List.of(0b1111)));

  /** Each encoding is decoded twelve times. */
  private static final int MAX_FRAMES = 64;

  private final Bench bench;
  private final Report.Table table;
  private final Report.Chart chart =
      new Report.Chart(
          "Quality against size at QP " + Bench.QP + ", from all enhancement dropped to none",
          "size (kB)",
          "PSNR (dB)");

  DroppedEnhancement(Bench bench) {
    this.bench = bench;
    table =
        new Report.Table(
            "key-pictures-dropped",
            "Base against enhanced key references, when a share of the pictures of each temporal level loses its enhancement; each picture is hit in turn, and up to "
                + MAX_FRAMES
                + " frames are used."
                + " Sizes and PSNR are at QP "
                + Bench.QP
                + "; BD-rates over QPs "
                + Curve.QPS
                + "."
                + bench.method(),
            "clip",
            "dropped %",
            "base kB",
            "base PSNR (dB)",
            "enhanced kB",
            "enhanced PSNR (dB)",
            "BD-rate %",
            "verdict",
            "spread %");
  }

  Report.Table table() {
    return table;
  }

  Report.Chart chart() {
    return chart;
  }

  void measure(Clip whole, Switches layered, boolean drawn) {
    Clip clip = Clips.range(whole, 0, MAX_FRAMES);
    List<List<Curve>> base = curvesByShare(clip, layered);
    List<List<Curve>> enhanced =
        curvesByShare(clip, layered.with(Switch.KEY_REFERENCE, "enhanced"));
    for (int share = 0; share < SHARES.size(); share++) {
      Spread bdRate = Spread.of(base.get(share), enhanced.get(share), Curve::linearBdRateAgainst);
      Report.Point ofBase = meanPoint(base.get(share));
      Report.Point ofEnhanced = meanPoint(enhanced.get(share));
      table.add(
          clip.name(),
          SHARES.get(share).percent,
          Report.number(ofBase.x(), 1),
          Report.number(ofBase.y(), 2),
          Report.number(ofEnhanced.x(), 1),
          Report.number(ofEnhanced.y(), 2),
          bdRate.meanText(),
          bdRate.verdict(),
          bdRate.rangeText());
    }
    if (drawn) {
      chart.add("from base, " + clip.name(), SHARES.size(), share -> meanPoint(base.get(share)));
      chart.add("from enhanced", SHARES.size(), share -> meanPoint(enhanced.get(share)));
    }
  }

  /** For each share, a curve for each start. Every encoding serves all shares. */
  private List<List<Curve>> curvesByShare(Clip clip, Switches switches) {
    List<List<Curve>> curves = listForEachShare();
    List<Clip> starts = bench.startsOf(clip);
    for (int start = 0; start < starts.size(); start++) {
      List<List<Curve.Point>> points = listForEachShare();
      for (int qp : Curve.QPS) {
        try (Trial whole =
            bench.encode(
                starts.get(start),
                switches.with(Switch.QP, qp),
                Runtime.getRuntime().availableProcessors())) {
          for (int share = 0; share < SHARES.size(); share++) {
            points.get(share).add(meanAfterLosses(whole, starts.get(start), SHARES.get(share)));
          }
        }
      }
      for (int share = 0; share < SHARES.size(); share++) {
        curves.get(share).add(new Curve(points.get(share)));
      }
    }
    return curves;
  }

  private Curve.Point meanAfterLosses(Trial whole, Clip source, Share share) {
    Map<Integer, Integer> seenByLevel = new HashMap<>();
    int[] turns =
        whole.pictures().stream()
            .mapToInt(
                picture ->
                    seenByLevel.merge(picture.layering().temporalId(), 1, Integer::sum) % CYCLE)
            .toArray();
    long bytes = 0;
    double psnrDb = 0;
    for (int mask : share.masks) {
      bench.checkpoint();
      try (Trial thinned =
          whole.withoutEnhancements(picture -> (mask >> turns[picture] & 1) != 0)) {
        bytes += thinned.bytes();
        psnrDb += thinned.point(source).psnrDb();
      }
    }
    return new Curve.Point(bytes / share.masks.size(), psnrDb / share.masks.size());
  }

  /** Kilobytes and PSNR at the fixed QP, over all starts. */
  private static Report.Point meanPoint(List<Curve> starts) {
    List<Curve.Point> points = starts.stream().map(Curve::atFixedQp).toList();
    return new Report.Point(
        points.stream().mapToLong(Curve.Point::bytes).average().orElseThrow() / 1000,
        points.stream().mapToDouble(Curve.Point::psnrDb).average().orElseThrow());
  }

  private static <T> List<List<T>> listForEachShare() {
    return SHARES.stream().<List<T>>map(share -> new ArrayList<>()).toList();
  }
}
