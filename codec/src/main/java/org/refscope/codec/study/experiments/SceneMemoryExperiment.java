package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import org.refscope.codec.format.lab.decode.LabState;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.scene.InterviewScene;

/** Idea 4: what remembering scenes saves, and what the long-term rule of direct mode adds. */
final class SceneMemoryExperiment {
  private static final Switches ON = Switches.USUAL.with(Switch.REFRESH_INTERVAL, 0);

  /** The built-in scene's first shots are cut to these lengths, off the grid of P pictures. */
  private static final List<Integer> BUILT_IN_SHOTS = List.of(45, 42, 47);

  /**
   * One setting.
   *
   * @param curves a curve for each start
   * @param frames the first start's pictures at {@link Bench#QP}, in display order
   * @param directShare the share of its B pictures' area in direct mode
   */
  private record Outcome(List<Curve> curves, List<Picture> frames, double directShare) {
    Curve.Point point() {
      return curves.get(0).atFixedQp();
    }

    long count(Purpose purpose) {
      return frames.stream()
          .skip(1)
          .filter(picture -> LabState.of(picture).header().purpose() == purpose)
          .count();
    }
  }

  private final Bench bench;
  private final List<String> warnings = new ArrayList<>();
  private final Report.Table rates;
  private final Report.Table direct;
  private final Report.Chart chart =
      new Report.Chart("Size of the stream so far, at QP " + Bench.QP, "frame", "kB");

  SceneMemoryExperiment(Bench bench) {
    this.bench = bench;
    rates =
        new Report.Table(
            "scene-memory",
            "Scene memory on against off, with one refresh picture in all. Bytes are of the first start; BD-rates over QPs "
                + Curve.QPS
                + "."
                + bench.method(),
            "clip",
            "frames",
            "cuts back",
            "bytes on at QP " + Bench.QP,
            "bytes off",
            "BD-rate %",
            "verdict",
            "spread %");
    direct =
        new Report.Table(
            "scene-memory-direct",
            "Direct mode's share of the B pictures' area, bytes and PSNR at QP "
                + Bench.QP
                + " from the first start, and the BD-rate against always-scale. With the fixed pattern, cuts fall between P pictures."
                + bench.method(),
            "clip",
            "pattern",
            "rule",
            "direct %",
            "bytes",
            "PSNR (dB)",
            "BD-rate %",
            "verdict",
            "spread %");
  }

  Report run() {
    bench.alternating().ifPresent(this::measure);
    bench.forEachClip(
        (clip, first) ->
            measure(
                bench.usesBuiltInScene()
                    ? Clips.withShorterShots(clip, InterviewScene.SHOT_FRAMES, BUILT_IN_SHOTS)
                    : clip));
    return new Report(List.of(rates, direct), List.of(chart), warnings);
  }

  private void measure(Clip clip) {
    Outcome on = encode(clip, ON);
    Outcome off = encode(clip, ON.with(Switch.SCENE_MEMORY, "off"));
    if (chart.lines().isEmpty()) {
      draw("scene memory on, " + clip.name(), on.frames);
      draw("scene memory off", off.frames);
    }
    long cutsBack = on.count(Purpose.RETURN);
    if (cutsBack == 0) {
      warnings.add(
          clip.name()
              + (on.count(Purpose.NEW_SCENE) == 0
                  ? " has no cut"
                  : " has no cut back to an earlier scene")
              + " in the "
              + on.frames.size()
              + " frames used, so its figures say little about scene memory; two sources make an A-B-A-B edit");
    }
    Spread bdRate = Spread.ofBdRates(on.curves, off.curves);
    rates.add(
        clip.name(),
        on.frames.size(),
        cutsBack,
        on.point().bytes(),
        off.point().bytes(),
        bdRate.meanText(),
        bdRate.verdict(),
        bdRate.rangeText());
    compareRules(clip, "adaptive", on);
    compareRules(clip, "fixed", encode(clip, ON.with(Switch.PATTERN, "fixed")));
  }

  private void compareRules(Clip clip, String pattern, Outcome aware) {
    Outcome scaling =
        encode(clip, ON.with(Switch.PATTERN, pattern).with(Switch.DIRECT, "always-scale"));
    Spread bdRate = Spread.ofBdRates(aware.curves, scaling.curves);
    direct.add(
        clip.name(),
        pattern,
        "long-term-aware",
        Report.number(100 * aware.directShare, 1),
        aware.point().bytes(),
        Report.number(aware.point().psnrDb(), 2),
        bdRate.meanText(),
        bdRate.verdict(),
        bdRate.rangeText());
    direct.add(
        clip.name(),
        pattern,
        "always-scale",
        Report.number(100 * scaling.directShare, 1),
        scaling.point().bytes(),
        Report.number(scaling.point().psnrDb(), 2),
        "",
        "the baseline",
        "");
  }

  private Outcome encode(Clip clip, Switches switches) {
    List<Picture> frames = new ArrayList<>();
    DoubleAdder directShare = new DoubleAdder();
    List<Curve> curves =
        bench.curves(
            clip,
            switches,
            trial -> {
              frames.addAll(trial.pictures());
              directShare.add(trial.shareOf(BlockMode.DIRECT, Set.of(PictureType.B)));
            });
    frames.sort(Comparator.comparingInt(Trial::displayOf));
    return new Outcome(curves, frames, directShare.sum());
  }

  private void draw(String name, List<Picture> frames) {
    long[] sums = frames.stream().mapToLong(picture -> picture.location().sizeBytes()).toArray();
    Arrays.parallelPrefix(sums, Long::sum);
    chart.add(name, sums.length, frame -> new Report.Point(frame, (double) sums[frame] / 1000));
  }
}
