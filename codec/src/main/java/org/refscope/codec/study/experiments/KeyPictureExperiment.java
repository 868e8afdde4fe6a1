package org.refscope.codec.study.experiments;

import java.util.List;
import java.util.Map;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.study.experiments.clip.Clips;

/** Idea 3: how far a lost enhancement reaches, what it costs to stop it, and when that pays. */
final class KeyPictureExperiment {
  private static final int INTERVAL = 48;
  private static final Switches LAYERED =
      Switches.USUAL
          .with(Switch.LAYERS, 2)
          .with(Switch.REFRESH_INTERVAL, INTERVAL)
          .with(Switch.STILL, "off");

  private final Bench bench;
  private final Report.Table losses =
      new Report.Table(
          "key-pictures",
          "The first key picture loses its enhancement; QP "
              + Bench.QP
              + ", refresh every "
              + INTERVAL
              + " frames.",
          "clip",
          "key reference",
          "next key frame",
          "frames changed",
          "last changed frame",
          "their mean PSNR change (dB)");
  private final Report.Table costs;
  private final Report.Chart chart =
      new Report.Chart("Quality after frame 0 has lost its enhancement", "frame", "PSNR (dB)");

  KeyPictureExperiment(Bench bench) {
    this.bench = bench;
    costs =
        new Report.Table(
            "key-pictures-cost",
            "Base against enhanced key references, with nothing lost and stills off; QPs "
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
    DroppedEnhancement dropped = new DroppedEnhancement(bench);
    bench.forEachClip(
        (clip, first) -> {
          Switch.KEY_REFERENCE
              .choices()
              .forEach(reference -> lose(Clips.range(clip, 0, INTERVAL + 16), reference, first));
          dropped.measure(clip, LAYERED, first);
          Spread bdRate =
              Spread.ofBdRates(
                  bench.curves(clip, LAYERED),
                  bench.curves(clip, LAYERED.with(Switch.KEY_REFERENCE, "enhanced")));
          costs.add(
              clip.name(),
              bench.framesOf(clip),
              bdRate.meanText(),
              bdRate.verdict(),
              bdRate.rangeText());
        });
    return new Report(List.of(losses, costs, dropped.table()), chart, dropped.chart());
  }

  private void lose(Clip clip, String reference, boolean drawn) {
    try (Trial clean = bench.encodeAtFixedQp(clip, LAYERED.with(Switch.KEY_REFERENCE, reference));
        Trial lossy = clean.withoutEnhancement(0)) {
      double[] cleanDb = clean.psnrByFrame(clip);
      double[] lossyDb = lossy.psnrByFrame(clip);
      Map<Integer, String> hashes = clean.hashes();
      List<Integer> changed =
          lossy.hashes().entrySet().stream()
              .filter(frame -> !hashes.entrySet().contains(frame))
              .map(Map.Entry::getKey)
              .toList();
      losses.add(
          clip.name(),
          reference,
          clean.pictures().stream()
              .skip(1)
              .filter(picture -> picture.layering().keyPicture())
              .findFirst()
              .map(key -> "" + Trial.displayOf(key))
              .orElse("none"),
          changed.size(),
          changed.isEmpty() ? "none" : changed.get(changed.size() - 1),
          Report.number(
              changed.stream()
                  .mapToDouble(frame -> lossyDb[frame] - cleanDb[frame])
                  .average()
                  .orElse(0),
              2));
      if (drawn) {
        chart.add(
            reference + ", clean" + (chart.lines().isEmpty() ? ", " + clip.name() : ""),
            cleanDb.length,
            frame -> new Report.Point(frame, cleanDb[frame]));
        chart.add(
            reference + ", after the loss",
            lossyDb.length,
            frame -> new Report.Point(frame, lossyDb[frame]));
      }
    }
  }
}
