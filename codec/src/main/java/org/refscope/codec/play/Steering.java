package org.refscope.codec.play;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.VideoStream;

/** Plays a file by its stored maps, and falls back to its picture headers if anything is wrong. */
public final class Steering {
  /** Leaves a run that has gone by the maps. */
  private static final class Misled extends RuntimeException {}

  private Steering() {}

  /**
   * Hands the opened stream to {@code play}; and, if {@link #confirm} fails there, the same file
   * once more, indexed by its headers.
   */
  public static void run(InputFile file, Reading reading, Consumer<VideoStream> play) {
    try (VideoStream stream = VideoStream.open(file.path(), file.options(), reading)) {
      play.accept(stream);
    } catch (Misled misled) {
      run(file, reading.byHeaders(), play);
    }
  }

  /**
   * To be called within {@link #run} before a frame is trusted. A wrong map shows as damage, and
   * only the headers can tell the two apart.
   */
  public static void confirm(VideoStream stream) {
    if (stream.followsMaps() && !stream.index().problems().isEmpty()) {
      throw new Misled();
    }
  }

  /**
   * Opens a stream's file afresh, decodes some frames as the player does, and counts the bytes that
   * this reads. Empty for a format whose reads are not counted. {@code progress} hears the share
   * done, and may throw to stop.
   */
  public static OptionalLong bytesMeasured(
      VideoStream stream, List<Integer> frames, DoubleConsumer progress) {
    if (stream.mappedInput().isEmpty()) {
      return OptionalLong.empty();
    }
    AtomicLong bytes = new AtomicLong();
    run(
        InputFile.of(stream),
        Reading.MAPS,
        fresh -> {
          try {
            play(fresh, frames, progress);
          } finally {
            bytes.addAndGet(fresh.mappedInput().orElseThrow().bytesRead());
          }
        });
    return OptionalLong.of(bytes.get());
  }

  private static void play(VideoStream stream, List<Integer> frames, DoubleConsumer progress) {
    // The index runs to the last map in any case; waiting for it makes the count repeatable.
    stream.index().awaitComplete();
    confirm(stream);
    boolean backward = frames.size() > 1 && frames.get(0) > frames.get(1);
    IntStream numbers =
        frames.stream().mapToInt(Integer::intValue).filter(stream.index()::awaitFrame);
    try (FrameSource source = FrameSource.forOnePass(stream, Engine.AUTO, backward);
        FrameSequence sequence = new FrameSequence(source, numbers, backward, () -> false)) {
      for (int done = 1; sequence.next() != null; done++) {
        confirm(stream);
        progress.accept((double) done / frames.size());
      }
    }
  }
}
