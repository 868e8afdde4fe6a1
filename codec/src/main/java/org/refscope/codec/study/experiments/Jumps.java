package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.study.experiments.clip.Clips;

/** Idea 2 at a jump: what the map saves in reads, and what leading BI pictures gain and cost. */
final class Jumps {
  private static final int UNITS = 5;
  private static final int INTERVAL = 24;
  private static final List<Integer> LEADING_BI = List.of(0, 1, 2, 4);
  private static final Switches MOVING = Switches.USUAL.with(Switch.STILL, "off");

  /** One encoding, and the means over a jump to each of its units but the first. */
  private record Outcome(
      Curve.Point point, double firstFrame, double framesLost, double firstFrameBytes) {}

  private final Bench bench;
  private final List<String> warnings = new ArrayList<>();
  private final Report.Table reads =
      new Report.Table(
          "trick-play-jump",
          "A jump to the refresh picture of the last unit, in a file that has just been opened; QP "
              + Bench.QP
              + ", stills off. Bytes read are counted.",
          "clip",
          "map",
          "units",
          "stream bytes",
          "bytes read",
          "% of the stream",
          "bytes of the decoded pictures");
  private final Report.Table leadingBi;

  Jumps(Bench bench) {
    this.bench = bench;
    leadingBi =
        new Report.Table(
            "trick-play-leading-bi",
            "Jumps into open units of "
                + INTERVAL
                + " frames, with and without leading BI pictures; QP "
                + Bench.QP
                + ", stills off, up to "
                + UNITS
                + " units. The frames before the first right one are lost. The verdict is on the size."
                + bench.method(),
            "clip",
            "leading BI",
            "frames lost",
            "frames sooner",
            "ms sooner",
            "bytes read for the first frame",
            "PSNR change (dB)",
            "size change %",
            "verdict",
            "spread %");
  }

  Report.Table reads() {
    return reads;
  }

  Report.Table leadingBi() {
    return leadingBi;
  }

  List<String> warnings() {
    return warnings;
  }

  void measure(Clip clip) {
    Switch.MAP.choices().forEach(map -> jumpToLastUnit(clip, map));
    Clip shortened = Clips.range(clip, 0, UNITS * INTERVAL);
    if (bench.framesOf(shortened) <= INTERVAL) {
      warnings.add(
          clip.name()
              + " is too short for a second unit of "
              + INTERVAL
              + " frames, so leading BI pictures are not measured");
      return;
    }
    List<List<Outcome>> outcomes =
        LEADING_BI.stream()
            .map(
                count ->
                    bench.startsOf(shortened).stream()
                        .map(start -> jumpIntoEachUnit(start, count))
                        .toList())
            .toList();
    for (int at = 0; at < LEADING_BI.size(); at++) {
      addRow(clip, LEADING_BI.get(at), outcomes.get(at), outcomes.get(0));
    }
  }

  private void jumpToLastUnit(Clip clip, String map) {
    int interval = (clip.frames() + UNITS - 1) / UNITS;
    try (Trial trial =
        bench.encodeAtFixedQp(
            clip, MOVING.with(Switch.REFRESH_INTERVAL, interval).with(Switch.MAP, map))) {
      List<Picture> refreshes = refreshesOf(trial);
      Picture last = refreshes.get(refreshes.size() - 1);
      long bytes = trial.bytesMeasured(List.of(trial.stream().index().frameOf(last.number())));
      reads.add(
          clip.name(),
          map,
          refreshes.size(),
          trial.bytes(),
          bytes,
          Report.number(100.0 * (double) bytes / (double) trial.bytes(), 1),
          last.location().sizeBytes());
    }
  }

  private Outcome jumpIntoEachUnit(Clip clip, int count) {
    Switches switches =
        MOVING
            .with(Switch.REFRESH_INTERVAL, INTERVAL)
            .with(Switch.BI, "leading")
            .with(Switch.LEADING_BI, count);
    try (Trial trial = bench.encodeAtFixedQp(clip, switches)) {
      List<UnitMap> units =
          refreshesOf(trial).stream()
              .skip(1)
              .map(refresh -> UnitMap.of(trial.stream().index(), refresh.number()))
              .toList();
      return new Outcome(
          trial.point(clip),
          mean(units, UnitMap::jumpFrame),
          mean(units, unit -> unit.jumpFrame() - unit.firstFrame()),
          mean(units, unit -> (double) trial.bytesMeasured(List.of(unit.jumpFrame()))));
    }
  }

  private void addRow(Clip clip, int count, List<Outcome> starts, List<Outcome> baselines) {
    Spread size =
        new Spread(
            IntStream.range(0, starts.size())
                .mapToObj(
                    start ->
                        100.0
                                * (double) starts.get(start).point.bytes()
                                / (double) baselines.get(start).point.bytes()
                            - 100)
                .toList());
    double sooner = mean(baselines, Outcome::firstFrame) - mean(starts, Outcome::firstFrame);
    double rate = clip.video().framesPerSecond();
    leadingBi.add(
        clip.name(),
        count,
        Report.number(mean(starts, Outcome::framesLost), 1),
        Report.number(sooner, 1),
        Report.number(rate > 0 ? 1000 * sooner / rate : Double.NaN, 0),
        Math.round(mean(starts, Outcome::firstFrameBytes)),
        Report.number(
            mean(starts, start -> start.point.psnrDb())
                - mean(baselines, start -> start.point.psnrDb()),
            2),
        size.meanText(),
        count == 0 ? "the baseline" : size.verdict(),
        count == 0 ? "" : size.rangeText());
  }

  private static List<Picture> refreshesOf(Trial trial) {
    return trial.pictures().stream().filter(picture -> picture.access().randomAccess()).toList();
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }
}
