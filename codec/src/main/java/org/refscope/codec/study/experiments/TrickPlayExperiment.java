package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.lab.decode.LabState;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.StreamIndex;

/** Idea 2: what the player decodes and reads at each speed. */
final class TrickPlayExperiment {
  private static final List<Integer> SPEEDS = List.of(1, 2, 3, 4, 8, 16, 32, -4);
  private static final int INTERVAL = 96;
  private static final Switches USUAL = Switches.USUAL.with(Switch.REFRESH_INTERVAL, INTERVAL);
  private static final List<Map.Entry<String, Switches>> VARIANTS =
      List.of(
          Map.entry("map and stills", USUAL),
          Map.entry("no map", USUAL.with(Switch.MAP, "off")),
          Map.entry("no stills", USUAL.with(Switch.STILL, "off")),
          Map.entry("b BI b P", USUAL.with(Switch.BI, "on")),
          Map.entry("b B b P, no BI", USUAL.with(Switch.B_FRAMES, 3)));

  private final Bench bench;
  private final Report.Table table =
      new Report.Table(
          "trick-play",
          "The player's own plan through the whole clip; QP "
              + Bench.QP
              + ", refresh every "
              + INTERVAL
              + " frames. Bytes read are counted from the real reads of each play.",
          "clip",
          "stream",
          "stream bytes",
          "speed",
          "frames shown",
          "pictures decoded",
          "further headers read",
          "bytes read",
          "bytes of the decoded pictures");
  private final Report.Chart chart =
      new Report.Chart("Pictures decoded at each speed", "speed (×)", "pictures decoded");

  TrickPlayExperiment(Bench bench) {
    this.bench = bench;
  }

  Report run() {
    Jumps jumps = new Jumps(bench);
    bench.forEachClip(
        (clip, first) -> {
          VARIANTS.forEach(variant -> measure(clip, variant.getKey(), variant.getValue(), first));
          jumps.measure(clip);
        });
    return new Report(
        List.of(table, jumps.reads(), jumps.leadingBi()), List.of(chart), jumps.warnings());
  }

  private void measure(Clip clip, String variant, Switches switches, boolean drawn) {
    try (Trial trial = bench.encodeAtFixedQp(clip, switches)) {
      StreamIndex index = trial.stream().index();
      List<Report.Point> points = new ArrayList<>();
      for (int speed : SPEEDS) {
        Plan plan =
            new Planner(index, speed, Density.ALL).planFrom(speed > 0 ? 0 : index.frameCount() - 1);
        bench.checkpoint();
        table.add(
            clip.name(),
            variant,
            trial.bytes(),
            speed,
            plan.shown().size(),
            plan.decoded().size(),
            unmappedPassedOver(trial, plan),
            trial.bytesMeasured(plan.shown()),
            plan.bytesRead(index));
        if (speed > 0 && speed <= 16) {
          points.add(new Report.Point(speed, plan.decoded().size()));
        }
      }
      if (drawn) {
        chart.add(
            chart.lines().isEmpty() ? variant + ", " + clip.name() : variant,
            points.size(),
            points::get);
      }
    }
  }

  /** The pictures whose headers are read although they are not decoded. */
  private static long unmappedPassedOver(Trial trial, Plan plan) {
    return trial.pictures().stream()
        .filter(
            picture -> !plan.decoded().contains(picture.number()) && !LabState.of(picture).mapped())
        .count();
  }
}
