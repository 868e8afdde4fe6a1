package org.refscope.codec.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.refscope.codec.lab.decode.LabState;
import org.refscope.codec.lab.format.Purpose;
import org.refscope.codec.lab.plan.Clip;
import org.refscope.codec.lab.plan.Switch;
import org.refscope.codec.lab.plan.Switches;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;

/** Idea 4: what remembering scenes saves, and how often direct mode is chosen under each rule. */
final class SceneMemoryExperiment {
  private static final Switches ON = Switches.USUAL.with(Switch.REFRESH_INTERVAL, 0);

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
    boolean drawn = chart.lines().isEmpty();
    Map<String, Curve> curves = new HashMap<>();
    Map<String, List<Picture>> frames = new HashMap<>();
    for (String memory : Switch.SCENE_MEMORY.choices()) {
      ObjIntConsumer<Trial> keep =
          (trial, qp) -> {
            if (qp == Bench.QP) {
              frames.put(
                  memory,
                  trial.pictures().stream()
                      .sorted(Comparator.comparingInt(Trial::displayOf))
                      .toList());
            }
          };
      curves.put(
          memory,
          bench.curve(
              clip,
              ON.with(Switch.SCENE_MEMORY, memory),
              Runtime.getRuntime().availableProcessors(),
              keep));
      if (drawn) {
        draw(
            "scene memory " + memory + (memory.equals("on") ? ", " + clip.name() : ""),
            requireNonNull(frames.get(memory)));
      }
    }
    Curve on = requireNonNull(curves.get("on"));
    Curve off = requireNonNull(curves.get("off"));
    int at = Curve.QPS.indexOf(Bench.QP);
    rates.add(
        clip.name(),
        clip.frames(),
        requireNonNull(frames.get("on")).stream()
            .filter(picture -> LabState.of(picture).header().purpose() == Purpose.RETURN)
            .count(),
        on.points().get(at).bytes(),
        off.points().get(at).bytes(),
        Report.number(on.bdRateAgainst(off), 2),
        Report.verdict(on.bdRateAgainst(off)));
    Switch.PATTERN
        .choices()
        .forEach(
            pattern -> Switch.DIRECT.choices().forEach(rule -> countDirect(clip, pattern, rule)));
  }

  private void draw(String name, List<Picture> frames) {
    long[] sums = frames.stream().mapToLong(picture -> picture.location().sizeBytes()).toArray();
    Arrays.parallelPrefix(sums, Long::sum);
    chart.add(name, sums.length, frame -> new Report.Point(frame, (double) sums[frame] / 1000));
  }

  private void countDirect(Clip clip, String pattern, String rule) {
    try (Trial trial =
        bench.encode(clip, ON.with(Switch.PATTERN, pattern).with(Switch.DIRECT, rule))) {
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
