package org.refscope.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far apart picture and sound are. The player runs in a process of its own, while this one
 * times the flashes on the screen and the beeps at the sound server by one clock.
 */
final class SoundRows {
  private static final double LIMIT_MS = 40;

  private record Mark(String part, double timeMs) {}

  private SoundRows() {}

  static List<Line> seeksAndSpeeds(Bench bench) {
    return measure(bench, Probe.SYNC);
  }

  static List<Line> tenMinutes(Bench bench) {
    return measure(bench, Probe.LONG_SYNC);
  }

  /**
   * How much later than its beep each flash in a span came. Beeps are matched to flashes too, so
   * that either one missing shows as a large error.
   */
  static double[] lagsMs(List<Double> flashes, List<Double> beeps, double fromMs, double toMs) {
    return DoubleStream.concat(
            within(flashes, fromMs, toMs).map(flash -> flash - nearest(beeps, flash)),
            within(beeps, fromMs, toMs).map(beep -> nearest(flashes, beep) - beep))
        .toArray();
  }

  private static List<Line> measure(Bench bench, Probe probe) {
    try (SoundServer server = SoundServer.start();
        Onsets beeps = Onsets.ofBeeps(server)) {
      String display = System.getenv("DISPLAY");
      if (display == null) {
        throw new NotMeasured("there is no X display on which to watch the picture");
      }
      Process player = server.serving(probe.on(bench.inputs().get(Inputs.Kind.FLASHES))).start();
      try (BufferedReader said = player.inputReader()) {
        String[] point = next(said, SyncProbe.POINT).split(",", 2);
        try (Onsets flashes =
            Onsets.ofFlashes(display, Integer.parseInt(point[0]), Integer.parseInt(point[1]))) {
          List<Mark> marks = follow(said, server);
          return IntStream.range(0, marks.size() - 1)
              .filter(i -> !marks.get(i).part.isEmpty())
              .mapToObj(
                  i ->
                      lineOf(
                          marks.get(i),
                          marks.get(i + 1).timeMs,
                          flashes.timesMs(),
                          beeps.timesMs()))
              .toList();
        }
      } catch (IOException failure) {
        throw new NotMeasured("the player cannot be followed: " + failure.getMessage());
      } finally {
        player.destroyForcibly();
      }
    }
  }

  private static List<Mark> follow(BufferedReader said, SoundServer server) throws IOException {
    List<Mark> marks = new ArrayList<>();
    for (String part = ""; !part.equals(SyncProbe.END); ) {
      part = next(said, SyncProbe.PART);
      marks.add(new Mark(part, Onsets.nowMs()));
      if (!part.equals(SyncProbe.END) && !server.isAlive()) {
        throw new NotMeasured("the sound server ended early");
      }
      if (part.equals(SyncProbe.LOSS)) {
        server.kill();
      }
    }
    return marks;
  }

  private static String next(BufferedReader said, String lead) throws IOException {
    for (String line = said.readLine(); line != null; line = said.readLine()) {
      if (line.startsWith(Probe.REFUSAL)) {
        throw new NotMeasured(line.substring(Probe.REFUSAL.length()));
      }
      if (line.startsWith(lead)) {
        return line.substring(lead.length());
      }
    }
    throw new NotMeasured("the player ended early");
  }

  private static Line lineOf(Mark start, double endMs, List<Double> flashes, List<Double> beeps) {
    if (beeps.isEmpty()) {
      throw new NotMeasured("no sound reached the server; ALSA's pulse plugin may be missing");
    }
    if (flashes.isEmpty()) {
      throw new NotMeasured(
          "no flash was seen; the window may be covered, or ffmpeg lacks x11grab");
    }
    long seen = within(flashes, start.timeMs, endMs).count();
    if (start.part.equals(SyncProbe.LOSS)) {
      Line line =
          new Line(
              "flashes shown after the sound server is killed",
              "the clock",
              "flashes",
              Target.atLeast(1));
      line.add((double) seen, SyncProbe.LOSS_SECONDS);
      return line;
    }
    double[] lagsMs = lagsMs(flashes, beeps, start.timeMs, endMs);
    if (lagsMs.length == 0) {
      throw new NotMeasured("no flash or beep came " + start.part);
    }
    String work =
        String.format(
            Locale.ROOT,
            "picture and sound apart %s, worst of %d flashes (median %+.0f ms)",
            start.part,
            seen,
            Line.median(lagsMs));
    Line line = new Line(work, "the limit", "ms", Target.atMost(1));
    line.add(DoubleStream.of(lagsMs).map(Math::abs).max().orElseThrow(), LIMIT_MS);
    return line;
  }

  private static DoubleStream within(List<Double> timesMs, double fromMs, double toMs) {
    return timesMs.stream()
        .mapToDouble(Double::doubleValue)
        .filter(at -> at >= fromMs && at < toMs);
  }

  private static double nearest(List<Double> timesMs, double toMs) {
    return timesMs.stream()
        .min(Comparator.comparingDouble(at -> Math.abs(at - toMs)))
        .orElseThrow();
  }
}
