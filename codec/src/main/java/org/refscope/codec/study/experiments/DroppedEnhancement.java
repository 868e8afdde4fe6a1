package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Picture;

/** The case that idea 3 is for: rate against quality as more and more enhancement is dropped. */
final class DroppedEnhancement {
  /** The shares of the pictures that lose their enhancement. */
  private static final List<Integer> PERCENTS = List.of(0, 25, 50, 75, 100);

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
            "Base against enhanced key references, when a share of the pictures of each temporal level, drawn at random, loses its enhancement."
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

  /** Adds a clip's rows, and returns its BD-rate with nothing dropped. */
  Spread measure(Clip clip, Switches layered, boolean drawn) {
    List<List<Curve>> base = curvesByShare(clip, layered);
    List<List<Curve>> enhanced =
        curvesByShare(clip, layered.with(Switch.KEY_REFERENCE, "enhanced"));
    for (int share = 0; share < PERCENTS.size(); share++) {
      Spread bdRate = Spread.ofBdRates(base.get(share), enhanced.get(share));
      Report.Point ofBase = meanPoint(base.get(share));
      Report.Point ofEnhanced = meanPoint(enhanced.get(share));
      table.add(
          clip.name(),
          PERCENTS.get(share),
          Report.number(ofBase.x(), 1),
          Report.number(ofBase.y(), 2),
          Report.number(ofEnhanced.x(), 1),
          Report.number(ofEnhanced.y(), 2),
          bdRate.meanText(),
          bdRate.verdict(),
          bdRate.rangeText());
    }
    if (drawn) {
      chart.add("from base, " + clip.name(), PERCENTS.size(), share -> meanPoint(base.get(share)));
      chart.add("from enhanced", PERCENTS.size(), share -> meanPoint(enhanced.get(share)));
    }
    return Spread.ofBdRates(base.get(0), enhanced.get(0));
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
          double[] turns = turnsToLose(whole.pictures(), new Random(start));
          for (int share = 0; share < PERCENTS.size(); share++) {
            bench.checkpoint();
            double limit = PERCENTS.get(share) / 100.0;
            try (Trial thinned = whole.withoutEnhancements(picture -> turns[picture] < limit)) {
              points.get(share).add(thinned.point(starts.get(start)));
            }
          }
        }
      }
      for (int share = 0; share < PERCENTS.size(); share++) {
        curves.get(share).add(new Curve(points.get(share)));
      }
    }
    return curves;
  }

  /** For each picture, the share from which on it loses its enhancement; even within each level. */
  private static double[] turnsToLose(List<Picture> pictures, Random random) {
    double[] turns = new double[pictures.size()];
    Map<Integer, List<Picture>> levels =
        pictures.stream()
            .collect(
                Collectors.groupingBy(
                    picture -> picture.layering().temporalId(),
                    TreeMap::new,
                    Collectors.toCollection(ArrayList::new)));
    for (List<Picture> level : levels.values()) {
      Collections.shuffle(level, random);
      for (int turn = 0; turn < level.size(); turn++) {
        turns[level.get(turn).number()] = (turn + 0.5) / level.size();
      }
    }
    return turns;
  }

  /** Kilobytes and PSNR at the fixed QP, over all starts. */
  private static Report.Point meanPoint(List<Curve> starts) {
    List<Curve.Point> points = starts.stream().map(Curve::atFixedQp).toList();
    return new Report.Point(
        points.stream().mapToLong(Curve.Point::bytes).average().orElseThrow() / 1000,
        points.stream().mapToDouble(Curve.Point::psnrDb).average().orElseThrow());
  }

  private static <T> List<List<T>> listForEachShare() {
    return PERCENTS.stream().<List<T>>map(percent -> new ArrayList<>()).toList();
  }
}
