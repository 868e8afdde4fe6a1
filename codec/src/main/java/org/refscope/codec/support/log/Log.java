package org.refscope.codec.support.log;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The latest lines about what the program did, for finding a fault. It records nothing until it is
 * started. Any thread may write to it, FFmpeg's own included.
 */
public final class Log {
  public static final int MAX_LINES = 5000;
  static final int MAX_LINE_CHARS = 500;

  private static final long START_NANOS = System.nanoTime();
  private static final Deque<String> LINES = new ArrayDeque<>();
  private static volatile boolean recording;
  private static Consumer<String> echo = line -> {};
  private static String latest = "";
  private static int repeats;
  private static long lineCount;

  private Log() {}

  /** Starts to record, unless it does already. */
  public static void start() {
    recording = true;
  }

  /** Starts to record, and passes each line to {@code listener} on the thread that wrote it. */
  public static synchronized void start(Consumer<String> listener) {
    echo = listener;
    start();
  }

  /** Stops, and forgets the lines and the listener. */
  public static synchronized void stop() {
    tellRepeats();
    recording = false;
    echo = line -> {};
    latest = "";
    LINES.clear();
  }

  public static boolean isRecording() {
    return recording;
  }

  /** Adds a line; {@code message} is not asked for it unless the log records. */
  public static void write(Supplier<String> message) {
    if (recording) {
      add(message.get());
    }
  }

  /** The lines that are kept, oldest first. */
  public static synchronized List<String> lines() {
    tellRepeats();
    return List.copyOf(LINES);
  }

  /** A number that changes whenever {@link #lines} would. */
  public static synchronized long changeCount() {
    return lineCount + repeats;
  }

  private static synchronized void add(String message) {
    if (message.equals(latest)) {
      repeats++;
      return;
    }
    tellRepeats();
    latest = message;
    append(
        message.length() > MAX_LINE_CHARS ? message.substring(0, MAX_LINE_CHARS) + "…" : message);
  }

  private static void tellRepeats() {
    if (repeats > 0) {
      append("the last message came " + repeats + (repeats == 1 ? " more time" : " more times"));
      repeats = 0;
    }
  }

  private static void append(String message) {
    // Messages quote file names and metadata, whose control characters must not reach a terminal.
    String printable = message.replaceAll("\\p{Cc}", "?");
    double seconds = (double) (System.nanoTime() - START_NANOS) / 1e9;
    String line = String.format(Locale.ROOT, "%8.3f %s", seconds, printable);
    if (LINES.size() == MAX_LINES) {
      LINES.removeFirst();
    }
    LINES.addLast(line);
    lineCount++;
    echo.accept(line);
  }
}
