package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.refscope.codec.format.lab.decode.LabState;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;

/** Idea 4: what remembering scenes saves, and how often direct mode is chosen under each rule. */
final class SceneMemoryExperiment {
  private static final Switches ON = Switches.USUAL.with(Switch.REFRESH_INTERVAL, 0);

  /** One setting's curve, and its pictures at {@link Bench#QP} in display order. */
  private record Outcome(Curve curve, List<Picture> frames) {
    long bytes() {
      return curve.points().get(Curve.QPS.indexOf(Bench.QP)).bytes();
    }
  }

  private final Bench bench;
  private final Report.Table rates =
      new Report.Table(
          "scene-memory",
          "Scene memory on against off, with one refresh picture in all; QPs " + Curve.QPS + ".",
          "clip",
          "frames",
          "cuts back",
          "bytes on at QP " + Bench.QP,
          "bytes off",
          "BD-rate %",
          "verdict");
  private final Report.Table direct =
      new Report.Table(
          "scene-memory-direct",
          "The share of the B pictures' area in direct mode; QP "
              + Bench.QP
              + ". With the fixed pattern, cuts fall between P pictures.",
          "clip",
          "pattern",
          "rule",
          "direct %",
          "bytes",
          "PSNR (dB)");
  private final Report.Chart chart =
      new Report.Chart("Size of the stream so far, at QP " + Bench.QP, "frame", "kB");

  SceneMemoryExperiment(Bench bench) {
    this.bench = bench;
  }

  Report run() {
    bench.alternating().ifPresent(this::measure);
    bench.forEachClip((clip, first) -> measure(clip));
    return new Report(List.of(rates, direct), chart);
  }

  private void measure(Clip clip) {
    Outcome on = encode(clip, ON);
    Outcome off = encode(clip, ON.with(Switch.SCENE_MEMORY, "off"));
    if (chart.lines().isEmpty()) {
      draw("scene memory on, " + clip.name(), on.frames);
      draw("scene memory off", off.frames);
    }
    long cutsBack =
        on.frames.stream()
            .filter(picture -> LabState.of(picture).header().purpose() == Purpose.RETURN)
            .count();
    double bdRate = on.curve.bdRateAgainst(off.curve);
    rates.add(
        clip.name(),
        clip.frames(),
        cutsBack,
        on.bytes(),
        off.bytes(),
        Report.number(bdRate, 2),
        Report.verdict(bdRate));
    for (String pattern : Switch.PATTERN.choices()) {
      Switch.DIRECT.choices().forEach(rule -> countDirect(clip, pattern, rule));
    }
  }

  private Outcome encode(Clip clip, Switches switches) {
    List<Picture> frames = new ArrayList<>();
    Curve curve =
        bench.curve(
            clip,
            switches,
            (trial, qp) -> {
              if (qp == Bench.QP) {
                frames.addAll(trial.pictures());
              }
            });
    frames.sort(Comparator.comparingInt(Trial::displayOf));
    return new Outcome(curve, frames);
  }

  private void draw(String name, List<Picture> frames) {
    long[] sums = frames.stream().mapToLong(picture -> picture.location().sizeBytes()).toArray();
    Arrays.parallelPrefix(sums, Long::sum);
    chart.add(name, sums.length, frame -> new Report.Point(frame, (double) sums[frame] / 1000));
  }

  private void countDirect(Clip clip, String pattern, String rule) {
    try (Trial trial =
        bench.encodeAtFixedQp(clip, ON.with(Switch.PATTERN, pattern).with(Switch.DIRECT, rule))) {
      direct.add(
          clip.name(),
          pattern,
          rule,
          Report.number(100 * trial.shareOf(BlockMode.DIRECT, Set.of(PictureType.B)), 1),
          trial.bytes(),
          Report.number(trial.point(clip).psnrDb(), 2));
    }
  }
}
