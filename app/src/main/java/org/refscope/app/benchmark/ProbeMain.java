package org.refscope.app.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.refscope.codec.ffmpeg.Ffmpeg;
import org.refscope.codec.stream.VideoStream;

/** Takes a probe's name, a video and the probe's own numbers. */
public final class ProbeMain {
  private ProbeMain() {}

  public static void main(String[] arguments) {
    try {
      run(Probe.valueOf(arguments[0]), arguments);
    } catch (RuntimeException failure) {
      System.out.println(Probe.REFUSAL + failure.getMessage());
      System.exit(1);
    }
    // An orderly exit would take the toolkit away from under a window that still plays.
    Runtime.getRuntime().halt(0);
  }

  static void print(String name, double... values) {
    System.out.println(
        Arrays.stream(values)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" ", name + "=", "")));
  }

  private static void run(Probe probe, String[] arguments) {
    switch (probe) {
      case INDEX -> index(Path.of(arguments[1]));
      case PLAY -> new WindowProbe(Path.of(arguments[1])).play(1, false);
      case PLAY_VECTORS -> new WindowProbe(Path.of(arguments[1])).play(1, true);
      case PLAY_FILM -> new WindowProbe(Path.of(arguments[1])).watching().playFilm();
      case REVERSE -> new WindowProbe(Path.of(arguments[1])).play(-1, false);
      case STEP_BACK ->
          new WindowProbe(Path.of(arguments[1]))
              .stepBack(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
      case SOAK ->
          new WindowProbe(Path.of(arguments[1]))
              .soak(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
      case SYNC -> new SyncProbe(Path.of(arguments[1])).seeksAndSpeeds();
      case LONG_SYNC -> new SyncProbe(Path.of(arguments[1])).tenMinutes();
      case START -> StartProbe.refscope(arguments[1]);
      case EMPTY_WINDOW -> StartProbe.emptyWindow();
    }
  }

  private static void index(Path file) {
    Ffmpeg.load();
    long startNanos = System.nanoTime();
    long heldBytes = heapWithIndex(file, startNanos);
    // The threads that built the index hold on to it until they have ended.
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
    print("bytes", (double) (heldBytes - usedHeapBytes()));
  }

  private static long heapWithIndex(Path file, long startNanos) {
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      print("seconds", (System.nanoTime() - startNanos) / 1e9);
      print("pictures", stream.index().pictureCount());
      return usedHeapBytes();
    }
  }

  private static long usedHeapBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
