package org.refscope.app.tools;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.clip.Clips;
import org.refscope.codec.clip.Source;
import org.refscope.codec.experiment.Curve;
import org.refscope.codec.experiment.Trial;
import org.refscope.codec.lab.encode.LabEncoder;
import org.refscope.codec.lab.pixels.Kernels;
import org.refscope.codec.lab.plan.Clip;
import org.refscope.codec.lab.plan.Switch;
import org.refscope.codec.lab.plan.Switches;

/**
 * Measures the lab codec beside x264, which must be installed. Arguments: the most frames to use of
 * each clip, then the clips. The first two are also cut into an A-B-A-B edit.
 */
public final class LabBenchmark {
  private static final int REFRESH_INTERVAL = 160;
  private static final Pattern X264_RATE = Pattern.compile("encoded \\d+ frames, ([0-9.]+) fps");

  private LabBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("vector kernels: " + !Kernels.BEST.equals(Kernels.SCALAR));
    for (String file : Arrays.asList(arguments).subList(1, arguments.length)) {
      try (Source source = Source.open(Path.of(file))) {
        compare(Clips.inMemory(Clips.range(source, 0, Integer.parseInt(arguments[0]))));
      }
    }
    if (arguments.length > 2) {
      try (Source first = Source.open(Path.of(arguments[1]));
          Source second = Source.open(Path.of(arguments[2]))) {
        Clip edit = Clips.inMemory(Clips.alternating(first, second));
        Curve remembering = compare(edit);
        Curve forgetting = lab(edit, Switches.USUAL.with(Switch.SCENE_MEMORY, "off"), trial -> {});
        System.out.printf(
            Locale.ROOT,
            "  against --scene-memory off: BD-rate %+.1f%%%n",
            remembering.bdRateAgainst(forgetting));
      }
    }
  }

  private static Curve compare(Clip clip) throws IOException, InterruptedException {
    // The first encoding also compiles the encoder.
    Trial.encode(clip, Switches.USUAL, 1, LabEncoder.Watcher.NONE).close();
    DoubleSummaryStatistics encodeSeconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics decodeSeconds = new DoubleSummaryStatistics();
    Curve ours =
        lab(
            clip,
            Switches.USUAL,
            trial -> {
              encodeSeconds.accept(trial.encodeSeconds());
              decodeSeconds.accept(trial.decodeSeconds());
            });
    DoubleSummaryStatistics peerSeconds = new DoubleSummaryStatistics();
    Curve peer = x264(clip, peerSeconds);
    System.out.printf(
        Locale.ROOT,
        "%s, %dx%d, %d frames: BD-rate %+.1f%%; encodes %.0f frames/s, x264 %.0f, ratio %.2f; decodes %.0f frames/s at worst%n",
        clip.name(),
        clip.video().width(),
        clip.video().height(),
        clip.frames(),
        ours.bdRateAgainst(peer),
        clip.frames() / encodeSeconds.getAverage(),
        clip.frames() / peerSeconds.getAverage(),
        peerSeconds.getSum() / encodeSeconds.getSum(),
        clip.frames() / decodeSeconds.getMax());
    return ours;
  }

  private static Curve lab(Clip clip, Switches switches, Consumer<Trial> observer) {
    List<Curve.Point> points = new ArrayList<>();
    for (int qp : Curve.QPS) {
      try (Trial trial =
          Trial.encode(
              clip,
              switches.with(Switch.QP, qp).with(Switch.REFRESH_INTERVAL, REFRESH_INTERVAL),
              1,
              LabEncoder.Watcher.NONE)) {
        points.add(trial.point(clip));
        observer.accept(trial);
      }
    }
    return new Curve(points);
  }

  private static Curve x264(Clip clip, DoubleConsumer seconds)
      throws IOException, InterruptedException {
    Path raw = Files.createTempFile("refscope", ".yuv");
    Path coded = Files.createTempFile("refscope", ".264");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(raw))) {
        for (int frame = 0; frame < clip.frames(); frame++) {
          clip.frame(frame).writeCropped(out);
        }
      }
      List<Curve.Point> points = new ArrayList<>();
      for (int qp : Curve.QPS) {
        seconds.accept(clip.frames() / runX264(clip, qp, raw, coded));
        try (Trial trial = new Trial(withoutVersionMessage(Files.readAllBytes(coded)), 0)) {
          points.add(trial.point(clip));
        }
      }
      return new Curve(points);
    } finally {
      Files.delete(raw);
      Files.delete(coded);
    }
  }

  /** Returns the frames a second that x264 itself reports, which leave out its start-up. */
  private static double runX264(Clip clip, int qp, Path raw, Path coded)
      throws IOException, InterruptedException {
    Process x264 =
        new ProcessBuilder(
                "x264",
                "--preset",
                "veryfast",
                "--tune",
                "psnr",
                "--qp",
                "" + qp,
                "--threads",
                "1",
                "--keyint",
                "" + REFRESH_INTERVAL,
                "--no-progress",
                "--input-res",
                clip.video().width() + "x" + clip.video().height(),
                "-o",
                coded.toString(),
                raw.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(x264.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher rate = X264_RATE.matcher(said);
    if (x264.waitFor() != 0 || !rate.find()) {
      throw new IOException("x264 failed: " + said);
    }
    return Double.parseDouble(rate.group(1));
  }

  /**
   * x264 writes its options into an SEI message of some 600 bytes, which would count against it on
   * a small clip.
   */
  private static byte[] withoutVersionMessage(byte[] stream) {
    String bytes = new String(stream, StandardCharsets.ISO_8859_1);
    int start = bytes.indexOf("\0\0\1\6\5");
    return start < 0
        ? stream
        : (bytes.substring(0, start) + bytes.substring(bytes.indexOf("\0\0\1", start + 3)))
            .getBytes(StandardCharsets.ISO_8859_1);
  }
}
