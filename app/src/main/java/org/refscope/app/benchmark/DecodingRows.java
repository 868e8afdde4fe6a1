package org.refscope.app.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.simd.Contender;

/** Decoding and parsing rates. Ours are taken in this process, after a pass that warms it up. */
final class DecodingRows {
  static final String RATE = "frames/s";
  private static final String THREADS_PROPERTY = "refscope.threads";
  private static final int MAX_FRAMES = 300;
  private static final int MAX_OWN_FRAMES = 90;

  private static final Map<String, Target> AGAINST_ASSEMBLY =
      Map.of("h264", Target.atLeast(0.6), "hevc", Target.atLeast(0.75));

  private DecodingRows() {}

  static List<Line> playback(Bench bench, Video video) {
    int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
    Line line =
        new Line(
            "playback decoding, " + video.name(),
            "`ffmpeg -threads " + threads + " -f null`",
            RATE,
            Target.atLeast(0.9));
    try (VideoStream stream = video.indexed()) {
      int frames = Math.min(MAX_FRAMES, stream.index().frameCount());
      play(stream, frames);
      bench.eachRound(
          () ->
              line.add(
                  frames / Bench.seconds(() -> play(stream, frames)),
                  frames / video.ffmpegSeconds("-threads " + threads, frames)));
    }
    return List.of(line);
  }

  static List<Line> parse(Bench bench, Video video) {
    String options = "-threads 1 -flags2 +export_mvs";
    Line line =
        new Line(
            "all block maps, " + video.name(), "`ffmpeg " + options + "`", RATE, Target.atLeast(1));
    try (VideoStream stream = withBlocks(video)) {
      int frames = Math.min(MAX_FRAMES, stream.index().frameCount());
      Runnable parse =
          () -> pictures(stream, frames).forEach(stream.newBlockAnalyzer().orElseThrow()::blocks);
      parse.run();
      bench.eachRound(
          () ->
              line.add(
                  frames / Bench.seconds(parse), frames / video.ffmpegSeconds(options, frames)));
    }
    return List.of(line);
  }

  static List<Line> ownDecoder(Bench bench, Video video) {
    String work = "our decoder, warm, " + video.name();
    Line plain =
        new Line(
            work + ", one thread", "`ffmpeg -threads 1 -cpuflags 0`", RATE, Target.atLeast(0.8));

    Line threaded = new Line(work + ", two threads", "itself on one", RATE, Target.atLeast(1.5));
    Line assembly;
    try (VideoStream stream = withBlocks(video)) {
      assembly =
          new Line(
              work + ", one thread",
              "`ffmpeg -threads 1`",
              RATE,
              AGAINST_ASSEMBLY.getOrDefault(stream.track().codec(), Target.NONE));
      int frames = Math.min(MAX_OWN_FRAMES, stream.index().frameCount());
      decode(stream, frames, 1);
      decode(stream, frames, 2);
      Contender.awaitTrials();
      decode(stream, frames, 2);
      bench.eachRound(
          () -> {
            double rate = frames / Bench.seconds(() -> decode(stream, frames, 1));
            threaded.add(frames / Bench.seconds(() -> decode(stream, frames, 2)), rate);
            plain.add(rate, frames / video.ffmpegSeconds("-threads 1 -cpuflags 0", frames));
            assembly.add(rate, frames / video.ffmpegSeconds("-threads 1", frames));
          });
    }
    return List.of(plain, assembly, threaded);
  }

  static VideoStream withBlocks(Video video) {
    VideoStream stream = video.indexed();
    if (stream.depth() != Depth.BLOCKS) {
      stream.close();
      throw new NotMeasured("Refscope has no decoder of its own for " + video.name());
    }
    return stream;
  }

  /** As the player does, through its cache, but with no clock. */
  private static void play(VideoStream stream, int frames) {
    try (FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES);
        FrameSequence sequence =
            new FrameSequence(source, IntStream.range(0, frames), false, () -> false)) {
      IntStream.range(0, frames).forEach(unused -> sequence.next());
    }
  }

  private static void decode(VideoStream stream, int frames, int threads) {
    System.setProperty(THREADS_PROPERTY, String.valueOf(threads));
    FrameDecoder.Output nowhere = (start, frame) -> {};
    try (FrameDecoder decoder = stream.newOwnDecoder().orElseThrow()) {
      pictures(stream, frames).forEach(number -> decoder.decode(stream.picture(number), nowhere));
      decoder.drain(nowhere);
    } finally {
      System.clearProperty(THREADS_PROPERTY);
    }
  }

  /** The pictures of the first coded frames. */
  private static IntStream pictures(VideoStream stream, int frames) {
    StreamIndex index = stream.index();
    return IntStream.range(
        0,
        frames < index.codedFrameCount()
            ? index.pictureOfCodedFrame(frames).number()
            : index.pictureCount());
  }
}
