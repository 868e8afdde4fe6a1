package org.refscope.app.benchmark;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** Indexing: its speed, its growth, and its reach. */
final class IndexRows {
  /** {@code ffprobe} decodes every frame, which on a long file would take minutes. */
  private static final int PROBED_FRAMES = 300;

  private IndexRows() {}

  static List<Line> index(Bench bench, Video video) {
    int frames = video.frameCount();
    int probed = Math.min(frames, PROBED_FRAMES);
    String work = "indexing " + video.name() + ", whole process";
    Line probe =
        new Line(
            work,
            "`ffprobe -show_frames`"
                + (probed < frames ? ", scaled from its first " + probed + " frames" : ""),
            "s",
            Target.timesFaster(40));
    Line trace = new Line(work, Video.TRACE_HEADERS, "s", Target.FASTER);
    bench.eachRound(
        () -> {
          double ours = Program.refscope("info", video.file()).seconds();
          double start = ffprobe(video, "");
          probe.add(
              ours,
              start
                  + (ffprobe(video, "-show_frames -read_intervals %+#" + probed) - start)
                      * frames
                      / probed);
          trace.add(ours, video.traceHeadersSeconds());
        });
    return List.of(probe, trace);
  }

  /** One measurement for each codec that ffmpeg can make, and one for a capture. */
  static Stream<Supplier<List<Line>>> scale(Bench bench) {
    Inputs inputs = bench.inputs();
    Stream<Supplier<List<Line>>> codecs =
        Inputs.TINY_CLIPS.stream()
            .map(clip -> () -> scale(bench, inputs.lasting(12, clip), inputs.lasting(120, clip)));
    return Stream.concat(
        codecs, Stream.of(() -> scale(bench, inputs.capture(1), inputs.capture(10))));
  }

  private static List<Line> scale(Bench bench, Video shorter, Video longer) {
    Line time = new Line("index time, " + longer.name(), shorter.name(), "s", Target.atMost(10));
    // The collector counts large arrays in whole regions, hence the allowance.
    Line heap =
        new Line("index memory, " + longer.name(), shorter.name(), "MB", Target.atMost(10.5));
    Line each =
        new Line(
            "index memory for each picture, " + longer.name(), "1 KB", "bytes", Target.atMost(1));
    bench.eachRound(
        () -> {
          Program.Outcome small = Probe.INDEX.on(shorter).run();
          Program.Outcome large = Probe.INDEX.on(longer).run();
          time.add(large.number("seconds"), small.number("seconds"));
          heap.add(large.number("bytes") / (1 << 20), small.number("bytes") / (1 << 20));
          each.add(large.number("bytes") / large.number("pictures"), 1024);
        });
    return List.of(time, heap, each);
  }

  /** The file repeats a clip, so its last frames must be the clip's own. */
  static List<Line> largeFile(Bench bench) {
    Video large = bench.inputs().get(Inputs.Kind.OVER_4_GB);
    String size = String.format(Locale.ROOT, "%.1f GB", large.file().toFile().length() / 1e9);
    try (VideoStream clip = bench.inputs().get(Inputs.Kind.H264).indexed();
        VideoStream whole = large.indexed()) {
      int count = clip.index().frameCount();
      List<String> expected = lastHashes(clip, count);
      List<String> found = lastHashes(whole, count);
      Line line =
          new Line(
              "right frames at the end of " + size,
              "the clip that it repeats",
              "frames",
              Target.atLeast(1));
      line.add(
          (double)
              IntStream.range(0, count).filter(i -> found.get(i).equals(expected.get(i))).count(),
          count);
      return List.of(line);
    } finally {
      large.file().toFile().deleteOnExit();
    }
  }

  private static List<String> lastHashes(VideoStream stream, int count) {
    int end = stream.index().frameCount();
    try (FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES);
        FrameSequence frames =
            new FrameSequence(source, IntStream.range(end - count, end), false, () -> false)) {
      return Stream.generate(frames::next)
          .takeWhile(Objects::nonNull)
          .map(shown -> requireNonNull(shown).frame().md5())
          .toList();
    }
  }

  private static double ffprobe(Video video, String options) {
    return Program.named("ffprobe", "-v error -select_streams v:0 " + options)
        .input(video.file())
        .seconds();
  }
}
