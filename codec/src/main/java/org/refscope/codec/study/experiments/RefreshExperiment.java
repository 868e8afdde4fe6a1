package org.refscope.codec.study.experiments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.lab.reference.LabCause;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.experiments.clip.Clips;

/** Idea 1: what a deferred refresh saves, and whether starting and cutting still work. */
final class RefreshExperiment {
  private static final int INTERVAL = 24;
  private static final Switches DEFERRED =
      Switches.USUAL.with(Switch.REFRESH_INTERVAL, INTERVAL).with(Switch.STILL, "off");

  private final Bench bench;
  private final List<String> warnings = new ArrayList<>();
  private final Report.Table rates;
  private final Report.Table starts =
      new Report.Table(
          "refresh-starts",
          "Decoding starts at each deferred refresh picture but the first; QP " + Bench.QP + ".",
          "clip",
          "starts",
          "leading pictures lost",
          "frames from there on",
          "bit-identical");
  private final Report.Table cuts =
      new Report.Table(
          "refresh-cuts",
          "Leading pictures of the second refresh picture are cut out; QP " + Bench.QP + ".",
          "clip",
          "order coding",
          "cut",
          "refresh fires at",
          "frames from the refresh on",
          "bit-identical");
  private final Report.Chart chart =
      new Report.Chart("Quality against size", "size (kB)", "PSNR (dB)");

  RefreshExperiment(Bench bench) {
    this.bench = bench;
    rates =
        new Report.Table(
            "refresh",
            "Deferred against instant refresh, every "
                + INTERVAL
                + " frames, with stills off; QPs "
                + Curve.QPS
                + "."
                + bench.method(),
            "clip",
            "frames",
            "BD-rate %",
            "verdict",
            "spread %");
  }

  Report run() {
    bench.forEachClip(
        (clip, first) -> {
          List<Curve> deferred = bench.curves(clip, DEFERRED);
          List<Curve> instant = bench.curves(clip, DEFERRED.with(Switch.REFRESH, "instant"));
          Spread bdRate = Spread.ofBdRates(deferred, instant);
          rates.add(
              clip.name(),
              bench.framesOf(clip),
              bdRate.meanText(),
              bdRate.verdict(),
              bdRate.rangeText());
          if (bench.framesOf(clip) <= INTERVAL) {
            warnings.add(
                clip.name()
                    + " has no second refresh picture, so there is nothing to defer; give it more than "
                    + INTERVAL
                    + " frames at every start");
          }
          if (first) {
            draw("deferred, " + clip.name(), deferred.get(0));
            draw("instant", instant.get(0));
          }
          startEverywhere(clip);
          Switch.ORDER_CODING
              .choices()
              .forEach(coding -> cutLeading(Clips.range(clip, 0, 2 * INTERVAL), coding));
        });
    return new Report(List.of(rates, starts, cuts), List.of(chart), warnings);
  }

  private void draw(String name, Curve curve) {
    chart.add(
        name,
        curve.points().size(),
        i ->
            new Report.Point(
                (double) curve.points().get(i).bytes() / 1000, curve.points().get(i).psnrDb()));
  }

  private void startEverywhere(Clip clip) {
    try (Trial whole = bench.encodeAtFixedQp(clip, DEFERRED)) {
      NavigableMap<Integer, String> clean = whole.hashes();
      List<Picture> refreshes = laterRefreshes(whole);
      long lost = 0;
      long wanted = 0;
      long identical = 0;
      for (Picture refresh : refreshes) {
        try (Trial tail = whole.withoutPictures(picture -> picture < refresh.number())) {
          Map<Integer, String> expected = clean.tailMap(Trial.displayOf(refresh));
          lost += tail.pictures().stream().filter(picture -> !picture.access().decodable()).count();
          wanted += expected.size();
          identical += identical(expected, tail);
        }
      }
      starts.add(clip.name(), refreshes.size(), lost, wanted, identical);
    }
  }

  private void cutLeading(Clip clip, String coding) {
    try (Trial whole = bench.encodeAtFixedQp(clip, DEFERRED.with(Switch.ORDER_CODING, coding))) {
      List<Picture> refreshes = laterRefreshes(whole);
      if (refreshes.isEmpty()) {
        cuts.add(
            clip.name(), coding, "nothing: the clip has no second refresh picture", "none", 0, 0);
      }
      for (Picture refresh : refreshes) {
        List<Integer> leading = leadingPictures(whole, refresh);
        if (leading.isEmpty()) {
          continue;
        }
        Map<Integer, String> expected = whole.hashes().tailMap(Trial.displayOf(refresh));
        for (List<Integer> cut : List.of(leading.subList(0, 1), leading)) {
          try (Trial edited = whole.withoutPictures(cut::contains)) {
            List<Picture> kept =
                whole.pictures().stream()
                    .filter(picture -> !cut.contains(picture.number()))
                    .toList();
            cuts.add(
                clip.name(),
                coding,
                cut.size() + " of " + leading.size(),
                firesAt(refresh, edited, kept),
                expected.size(),
                identical(expected, edited));
          }
        }
      }
    }
  }

  private static List<Integer> leadingPictures(Trial trial, Picture refresh) {
    return trial.pictures().stream()
        .filter(
            picture ->
                picture.number() > refresh.number()
                    && Trial.displayOf(picture) < Trial.displayOf(refresh))
        .map(Picture::number)
        .toList();
  }

  /** The picture that sets off a refresh, by the name that it had among the {@code originals}. */
  private static String firesAt(Picture refresh, Trial edited, List<Picture> originals) {
    return edited.pictures().stream()
        .filter(picture -> picture.number() > refresh.number() && firesRefresh(picture))
        .findFirst()
        .map(picture -> originals.get(picture.number()))
        .map(original -> original.letter() + Trial.displayOf(original))
        .orElse("no picture");
  }

  private static boolean firesRefresh(Picture picture) {
    return requireNonNull(picture.marking()).events().stream()
        .anyMatch(event -> event.cause() == LabCause.DEFERRED_REFRESH);
  }

  private static List<Picture> laterRefreshes(Trial trial) {
    return trial.pictures().stream()
        .skip(1)
        .filter(picture -> picture.access().randomAccess())
        .toList();
  }

  private static long identical(Map<Integer, String> expected, Trial edited) {
    return edited.hashes().entrySet().stream().filter(expected.entrySet()::contains).count();
  }
}
