package org.refscope.app.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.refscope.codec.stream.VideoStream;

/** Commands as whole processes, as users meet them: the JVM's start and its compiling count. */
final class CommandRows {
  private static final String SECONDS = "s";

  /** By FFmpeg's names for the codecs. */
  private static final Map<String, Target> OWN_DECODER_TARGETS =
      Map.of(
          "h264",
          Target.atLeast(1),
          "hevc",
          Target.atLeast(1.6),
          "vp9",
          Target.atLeast(0.8),
          "av1",
          Target.atLeast(0.7));

  /** A run of a third of a second varies too much for a round to be one run. */
  private static final int SHORT_RUNS_IN_A_ROUND = 5;

  private CommandRows() {}

  static List<Line> hashes(Bench bench, Video video) {
    String options = "-threads " + Math.min(8, Runtime.getRuntime().availableProcessors());
    Line line =
        new Line(
            "`decode --hashes`, " + video.name(),
            "`ffmpeg " + options + " -f framemd5`",
            DecodingRows.RATE,
            Target.atLeast(0.9));
    return rates(
        bench,
        video,
        line,
        Program.refscope("decode --hashes", video.file()),
        frameMd5(options, video));
  }

  static List<Line> ownHashes(Bench bench, Video video) {
    String codec;
    try (VideoStream stream = DecodingRows.withBlocks(video)) {
      codec = stream.track().codec();
    }
    boolean isAv1 = codec.equals("av1");
    String options = isAv1 ? "--threads 1 --cpumask 0 --muxer md5" : "-threads 1 -cpuflags 0";
    Program peer =
        isAv1
            ? Program.named("dav1d", options + " -q --filmgrain 1 -o -").input(video.file())
            : frameMd5(options, video);
    String command = "decode --hashes --engine own";
    Line line =
        new Line(
            "`" + command + "` on one core, " + video.name(),
            isAv1 ? "`dav1d " + options + "`" : "`ffmpeg " + options + " -f framemd5`",
            DecodingRows.RATE,
            OWN_DECODER_TARGETS.getOrDefault(codec, Target.NONE));
    return rates(
        bench, video, line, Program.refscope(command, video.file()).onOneCore(), peer.onOneCore());
  }

  static List<Line> vectors(Bench bench, Video video) {
    String options = "-threads 1 -flags2 +export_mvs";
    Line line =
        new Line(
            "`vectors`, " + video.name(),
            "`ffmpeg " + options + " -f null`",
            DecodingRows.RATE,
            Target.atLeast(1));
    Program peer = Program.ffmpeg(options).input(video.file()).options("-map 0:v:0 -f null -");
    return rates(bench, video, line, Program.refscope("vectors", video.file()), peer);
  }

  static List<Line> pictures(Bench bench, Video video) {
    String command = "pictures --format csv";
    Line line =
        new Line(
            "`" + command + "`, " + video.name(),
            Video.TRACE_HEADERS,
            SECONDS,
            Target.timesFaster(1));
    bench.eachRound(
        () ->
            line.add(
                Program.refscope(command, video.file()).seconds(), video.traceHeadersSeconds()));
    return List.of(line);
  }

  static List<Line> info(Bench bench, Video video) {
    Line line =
        new Line("`info`, a short clip, " + video.name(), "`ffprobe`", SECONDS, Target.atMost(5));
    Program ours = Program.refscope("info", video.file());
    Program peer = Program.named("ffprobe", "").input(video.file());
    bench.eachRound(() -> line.add(medianSeconds(ours), medianSeconds(peer)));
    return List.of(line);
  }

  static List<Line> capture(Bench bench) {
    Video capture = bench.inputs().capture(10);
    String command = "packets --format csv";
    Line line =
        new Line(
            "`" + command + "`, " + capture.name(), "`tshark -T fields`", SECONDS, Target.NONE);
    Program peer =
        Program.named(
                "tshark",
                "-n -d udp.port=="
                    + RtpCapture.PORT
                    + ",rtp -T fields -e rtp.seq -e rtp.timestamp -e frame.time_relative -e rtp.marker -r")
            .argument(capture.file());
    bench.eachRound(
        () -> line.add(Program.refscope(command, capture.file()).seconds(), peer.seconds()));
    return List.of(line);
  }

  private static Program frameMd5(String options, Video video) {
    return Program.ffmpeg(options).input(video.file()).options("-map 0:v:0 -f framemd5 -");
  }

  private static List<Line> rates(Bench bench, Video video, Line line, Program ours, Program peer) {
    int frames = video.frameCount();
    bench.eachRound(() -> line.add(frames / ours.seconds(), frames / peer.seconds()));
    return List.of(line);
  }

  private static double medianSeconds(Program program) {
    return Line.median(
        DoubleStream.generate(program::seconds).limit(SHORT_RUNS_IN_A_ROUND).toArray());
  }
}
