package org.refscope.app.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.study.experiments.Curve;
import org.refscope.codec.study.experiments.Trial;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.clip.Source;
import org.refscope.codec.support.files.Content;
import org.refscope.codec.support.files.TemporaryFile;

/** The lab encoder beside x264, on one thread and over the four QPs of a curve. */
final class LabRows {
  private static final int MAX_FRAMES = 120;
  private static final int REFRESH_INTERVAL = 160;
  private static final String X264_OPTIONS = "--preset veryfast --tune psnr --threads 1";
  private static final Pattern X264_RATE = Pattern.compile("encoded \\d+ frames, ([0-9.]+) fps");

  /** Encodings at each QP, and the time that they took together. */
  private record Series(Curve curve, double seconds) {}

  private LabRows() {}

  static List<Line> encode(Bench bench, Video video) {
    try (Source source = Source.open(video.file())) {
      long fitting = Runtime.getRuntime().maxMemory() / 4 / source.frame(0).sizeBytes();
      return compare(
          bench,
          Clips.inMemory(Clips.range(source, 0, (int) Math.min(MAX_FRAMES, fitting))),
          video.name());
    }
  }

  /** Scene memory's own case: the first two of the user's videos, cut into each other. */
  static List<Line> edit(Bench bench) {
    if (bench.named().size() < 2) {
      return List.of();
    }
    try (Source first = Source.open(bench.named().get(0).file());
        Source second = Source.open(bench.named().get(1).file())) {
      Clip edit = Clips.inMemory(Clips.alternating(first, second));
      return compare(bench, edit, edit.name());
    }
  }

  private static List<Line> compare(Bench bench, Clip clip, String name) {
    String peer = "`x264 " + X264_OPTIONS + "`";
    Line rate =
        new Line("lab encoder, " + name + ", one thread", peer, "frames/s", Target.atLeast(0.2));
    Line size =
        new Line(
            "lab encoder, " + name + ", bytes at equal quality (BD-rate)",
            peer,
            "%",
            Target.atMost(1));
    // The first encoding also compiles the encoder.
    Trial.encode(clip, Switches.USUAL, 1, LabEncoder.Watcher.NONE).close();
    double frames = (double) clip.frames() * Curve.QPS.size();
    bench.eachRound(
        () -> {
          Series ours =
              series(
                  clip,
                  qp ->
                      Trial.encode(
                          clip,
                          Switches.USUAL
                              .with(Switch.QP, qp)
                              .with(Switch.REFRESH_INTERVAL, REFRESH_INTERVAL),
                          1,
                          LabEncoder.Watcher.NONE));
          Optional<Series> theirs = x264(clip);
          rate.add(
              frames / ours.seconds(), frames / theirs.map(Series::seconds).orElse(Double.NaN));
          theirs
              .map(known -> ours.curve().bdRateAgainst(known.curve()))
              .filter(Double::isFinite)
              .ifPresent(bdRate -> size.add(100 + bdRate, 100));
        });
    return size.isEmpty() ? List.of(rate) : List.of(rate, size);
  }

  private static Series series(Clip clip, IntFunction<Trial> encoder) {
    List<Curve.Point> points = new ArrayList<>();
    double seconds = 0;
    for (int qp : Curve.QPS) {
      try (Trial trial = encoder.apply(qp)) {
        points.add(trial.point(clip));
        seconds += trial.encodeSeconds();
      }
    }
    return new Series(new Curve(points), seconds);
  }

  private static Optional<Series> x264(Clip clip) {
    if (!Program.named("x264", "").isInstalled()) {
      return Optional.empty();
    }
    Content frames =
        out -> {
          for (int frame = 0; frame < clip.frames(); frame++) {
            clip.frame(frame).writeCropped(out);
          }
        };
    try (TemporaryFile raw = TemporaryFile.of("source.yuv", frames)) {
      return Optional.of(series(clip, qp -> x264(clip, qp, raw.path())));
    }
  }

  /** The time is the one that x264 itself reports, which leaves out its start-up. */
  private static Trial x264(Clip clip, int qp, Path raw) {
    try (TemporaryFile coded = new TemporaryFile("coded.264")) {
      String said =
          Program.named(
                  "x264",
                  X264_OPTIONS + " --no-progress --keyint " + REFRESH_INTERVAL + " --qp " + qp)
              .options("--input-res " + clip.video().width() + "x" + clip.video().height() + " -o")
              .argument(coded.path())
              .argument(raw)
              .run()
              .output();
      Matcher rate = X264_RATE.matcher(said);
      if (!rate.find()) {
        throw new NotMeasured("x264 did not say its rate");
      }
      return new Trial(
          withoutVersionMessage(coded.read()), clip.frames() / Double.parseDouble(rate.group(1)));
    }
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
