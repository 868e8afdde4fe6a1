package org.refscope.app.benchmark;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.TemporaryFile;
import org.refscope.codec.support.threads.Daemons;

/** Steps and jumps, timed until the player has the frame. */
final class SeekingRows {
  static final int STEPS = 100;

  /** A held key repeats about thirty times a second. */
  static final long KEY_REPEAT_NANOS = 33_000_000;

  /** Each of {@code mpv}'s steps decodes from the key frame, so the middle ones give their mean. */
  private static final int PEER_STEPS = 6;

  private static final int JUMPS = 6;

  /** Times each step until {@code mpv} has its frame. The first event is that of the opening. */
  private static final String MPV_SCRIPT =
      """
      local steps, began = -1, 0
      mp.register_event("playback-restart", function()
        steps = steps + 1
        if steps == 0 then began = mp.get_time() end
        if steps < %d then return mp.command("frame-back-step") end
        io.write("seconds=", (mp.get_time() - began) / steps, "\\n")
        mp.command("quit")
      end)
      """
          .formatted(PEER_STEPS);

  private SeekingRows() {}

  /** The last frame before a random access point is the worst to step back from. */
  static int worstFrame(StreamIndex index) {
    int frame = UnitMap.of(index, 0).lastFrame();
    frame = Math.min(frame < STEPS ? STEPS : frame, index.frameCount() - 1);
    if (frame <= PEER_STEPS) {
      throw new NotMeasured("the video is too short to step back in");
    }
    return frame;
  }

  static List<Line> stepBack(Bench bench, Video video) {
    try (VideoStream stream = video.indexed()) {
      StreamIndex index = stream.index();
      int start = worstFrame(index);
      int steps = Math.min(STEPS, start);
      Line line =
          new Line(
              "step back, " + video.name() + ", mean of " + steps,
              "`mpv`'s `frame-back-step`, the middle " + PEER_STEPS,
              "ms",
              Target.timesFaster(10));
      long middleUs = index.timeUs(start - (steps - PEER_STEPS) / 2);
      bench
          .paced()
          .eachRound(
              () ->
                  line.add(
                      1000 * meanStepSeconds(stream, start, steps),
                      1000 * mpvStepSeconds(video, middleUs)));
      return List.of(line);
    }
  }

  static List<Line> jump(Bench bench, Video video) {
    Line line =
        new Line(
            "jump to a random frame, " + video.name(),
            "`ffmpeg -ss`, less its start-up",
            "ms",
            Target.FASTER);
    Random random = new Random(1);
    try (VideoStream stream = video.indexed();
        FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      StreamIndex index = stream.index();
      source.frame(index.pictureOfFrame(0).number());
      bench.eachRound(
          () -> {
            double ours = 0;
            double theirs = -JUMPS * video.ffmpegStartSeconds();
            for (int frame : random.ints(JUMPS, 0, index.frameCount()).toArray()) {
              ours += secondsToGet(source, frame);
              theirs +=
                  Program.ffmpeg("-ss " + index.timeUs(frame) + "us")
                      .input(video.file())
                      .options("-map 0:v:0 -frames:v 1 -f null -")
                      .seconds();
            }
            line.add(1000 * ours / JUMPS, 1000 * theirs / JUMPS);
          });
    }
    return List.of(line);
  }

  private static double secondsToGet(FrameSource source, int frame) {
    int start = source.stream().index().pictureOfFrame(frame).number();
    return Bench.seconds(() -> Neighbourhood.frame(source, start, frame, () -> false));
  }

  /** The steps begin as soon as the jump has ended, with the window's prefetching beside them. */
  private static double meanStepSeconds(VideoStream stream, int start, int steps) {
    ExecutorService prefetcher = Executors.newSingleThreadExecutor(Daemons.named("prefetch"));
    AtomicInteger current = new AtomicInteger();
    try (FrameSource source =
        new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      double seconds = 0;
      for (int step = 0; step <= steps; step++) {
        int frame = start - step;
        current.set(frame);
        double taken = secondsToGet(source, frame);
        seconds += step == 0 ? 0 : taken;
        prefetcher.execute(
            new FutureTask<>(
                () -> Neighbourhood.fill(source, frame, () -> current.get() != frame), frame));
        LockSupport.parkNanos(KEY_REPEAT_NANOS);
      }
      return seconds / steps;
    } finally {
      prefetcher.shutdown();
    }
  }

  private static double mpvStepSeconds(Video video, long fromUs) {
    Program mpv =
        Program.named(
            "mpv",
            "--no-config --really-quiet --vo=null --no-audio --pause --keep-open --hr-seek=yes");
    if (!mpv.isInstalled()) {
      return Double.NaN;
    }
    try (TemporaryFile script =
        TemporaryFile.of(
            "steps.lua", out -> out.write(MPV_SCRIPT.getBytes(StandardCharsets.UTF_8)))) {
      return mpv.argument("--start=" + fromUs / 1e6)
          .argument("--script=" + script.path())
          .argument(video.file())
          .run()
          .number("seconds");
    }
  }
}
