package org.refscope.app.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.stream.VideoStream;

/** Work in the real window, each time in a new process and with software rendering. */
final class WindowRows {
  private static final double MEMORY_LIMIT_MB = 1500;

  private static final String EMPTY = "an empty JavaFX window";

  private WindowRows() {}

  static List<Line> plain(Bench bench, Video video) {
    return play(bench, Probe.PLAY.on(video), "play, " + video.name());
  }

  static List<Line> withVectors(Bench bench, Video video) {
    return play(bench, Probe.PLAY_VECTORS.on(video), "play with vectors, " + video.name());
  }

  static List<Line> film(Bench bench, Video video) {
    try (SoundServer server = SoundServer.start()) {
      // A null sink that nobody records sleeps for up to two seconds, and would hold the start up.
      Onsets recording = Onsets.ofBeeps(server);
      try (recording) {
        return play(
            bench,
            server.serving(Probe.PLAY_FILM.on(video)),
            "play with sound and subtitles, " + video.name());
      }
    }
  }

  static List<Line> reverse(Bench bench, Video video) {
    return play(bench, Probe.REVERSE.on(video), "reverse play at 1×, " + video.name());
  }

  static List<Line> longTimeline(Bench bench) {
    Video video = bench.inputs().lasting(120, Inputs.Kind.TINY);
    return play(bench, Probe.PLAY.on(video), "play under a timeline of " + video.name());
  }

  static List<Line> stepBack(Bench bench, Video video) {
    int start;
    double frameMs;
    try (VideoStream stream = video.indexed()) {
      start = SeekingRows.worstFrame(stream.index());
      frameMs = stream.index().durationUs() / 1e3 / stream.index().frameCount();
    }
    Line line =
        new Line(
            "step back until the window shows it, with vectors, " + video.name() + ", median",
            "one frame time",
            "ms",
            Target.atMost(1));
    Program probe =
        Probe.STEP_BACK.on(video).argument(start).argument(Math.min(start, SeekingRows.STEPS));
    bench.paced().eachRound(() -> line.add(Line.median(probe.run().numbers("ms")), frameMs));
    return List.of(line);
  }

  static List<Line> start(Bench bench, Video video) {
    String work = "start to first picture, " + video.name();
    Line plain = new Line(work, EMPTY, "s", Target.atMost(2));
    Line shared = new Line(work, "the same with Refscope's JVM options", "s", Target.NONE);
    Line whole =
        new Line("start until the panels are drawn too, " + video.name(), EMPTY, "s", Target.NONE);
    bench.eachRound(
        () -> {
          long startMs = System.currentTimeMillis();
          Program.Outcome ours = Probe.START.on(video).run();
          double picture = secondsSince(startMs, ours.number("shownAtMs"));
          double empty =
              secondsToShow(Program.plainJava(Probe.MAIN).argument(Probe.EMPTY_WINDOW.name()));
          plain.add(picture, empty);
          shared.add(picture, secondsToShow(Probe.EMPTY_WINDOW.on(video)));
          whole.add(secondsSince(startMs, ours.number("completeAtMs")), empty);
        });
    return List.of(plain, shared, whole);
  }

  static List<Line> memory(Bench bench, Video video) {
    return List.of(peak(Probe.SOAK.on(video).options("2 12").run(), "24 s", video));
  }

  static List<Line> endurance(Bench bench, Video video) {
    Program.Outcome outcome = Probe.SOAK.on(video).options("50 12").run();
    double[] megabytes = outcome.numbers("residentMb");
    Line flat =
        new Line(
            "resident memory, mean of the last 10 of 50 openings",
            "that of openings 11 to 20",
            "MB",
            Target.atMost(1.05));
    flat.add(
        Arrays.stream(megabytes, 40, 50).average().orElseThrow(),
        Arrays.stream(megabytes, 10, 20).average().orElseThrow());
    return List.of(peak(outcome, "ten minutes", video), flat);
  }

  private static Line peak(Program.Outcome outcome, String length, Video video) {
    Line line =
        new Line(
            "peak resident memory in "
                + length
                + " of openings, seeks and play both ways, "
                + video.name(),
            "the limit",
            "MB",
            Target.atMost(1));
    line.add(outcome.number("peakMb"), MEMORY_LIMIT_MB);
    return line;
  }

  private static List<Line> play(Bench bench, Program probe, String work) {
    List<Program.Outcome> outcomes = new ArrayList<>();
    bench.paced().eachRound(() -> outcomes.add(probe.run()));
    double[] size = outcomes.get(0).numbers("window");
    Line line =
        new Line(
            String.format(
                Locale.ROOT, "%s, drawn in a window of %.0f×%.0f", work, size[0], size[1]),
            "the clock",
            "frames",
            Target.atLeast(0.99));
    outcomes.forEach(outcome -> line.add(outcome.number("drawn"), outcome.number("due")));
    return List.of(line);
  }

  private static double secondsToShow(Program probe) {
    long startMs = System.currentTimeMillis();
    return secondsSince(startMs, probe.run().number("shownAtMs"));
  }

  private static double secondsSince(long startMs, double timeMs) {
    return (timeMs - (double) startMs) / 1000;
  }
}
