package org.refscope.app.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.Playback;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Measures decoding, stepping back, reverse play and indexing on a video that the caller names. */
public final class Benchmark {
  private static final int ROUNDS = 3;
  private static final int STEPS_BACK = 100;
  private static final long STEP_INTERVAL_NANOS = 100_000_000;

  private final Path file;

  private Benchmark(Path file) {
    this.file = file;
  }

  /** Takes a video, then any of decode, step-back, reverse and index. */
  public static void main(String[] args) throws InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(args[0]));
    for (String name : List.of(args).subList(1, args.length)) {
      switch (name) {
        case "decode" -> benchmark.decode();
        case "step-back" -> benchmark.stepBack();
        case "reverse" -> benchmark.reverse();
        case "index" -> benchmark.index();
        default -> throw new IllegalArgumentException("no benchmark is named " + name);
      }
    }
    report("peak resident memory: %s", ResidentMemory.peak());
  }

  /** Ours and the peer take turns, so that both meet the same machine. */
  private void decode() {
    try (VideoStream stream = indexed()) {
      int frames = stream.index().frameCount();
      for (int round = 1; round <= ROUNDS; round++) {
        double own = frames / seconds(() -> decodeWithOwn(stream));
        double parse =
            frames
                / seconds(
                    () ->
                        IntStream.range(0, stream.index().pictureCount())
                            .forEach(stream.newBlockAnalyzer().orElseThrow()::blocks));
        double plain = frames / seconds(() -> ffmpeg("-cpuflags", "0"));
        double assembly = frames / seconds(this::ffmpeg);
        report(
            "round %d, frames/s: ours %.0f (parse alone %.0f); ffmpeg -cpuflags 0 %.0f, ratio %.2f; with assembly %.0f, ratio %.2f",
            round, own, parse, plain, own / plain, assembly, own / assembly);
      }
    }
  }

  /**
   * Steps back from the last frame before a random access point, the worst place, as a held key
   * would.
   */
  private void stepBack() throws InterruptedException {
    ExecutorService prefetcher = Executors.newSingleThreadExecutor();
    try (VideoStream stream = indexed();
        FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      StreamIndex index = stream.index();
      int start = UnitMap.of(index, 0).lastFrame();
      AtomicInteger current = new AtomicInteger();
      double[] times = new double[Math.min(STEPS_BACK, start) + 1];
      for (int step = 0; step < times.length; step++) {
        int frame = start - step;
        current.set(frame);
        times[step] = 1000 * seconds(() -> source.frame(index.pictureOfFrame(frame).number()));
        CompletableFuture.runAsync(
                () -> Neighbourhood.fill(source, frame, () -> current.get() != frame), prefetcher)
            .isDone();
        LockSupport.parkNanos(step == 0 ? 20 * STEP_INTERVAL_NANOS : STEP_INTERVAL_NANOS);
      }
      current.set(-1);
      double[] steps = Arrays.stream(times).skip(1).sorted().toArray();
      report(
          "jump to frame %d: %.0f ms; then %d steps back: mean %.1f ms, median %.2f ms, worst %.0f ms",
          start,
          times[0],
          steps.length,
          Arrays.stream(steps).average().orElse(0),
          steps[steps.length / 2],
          steps[steps.length - 1]);
    } finally {
      prefetcher.shutdown();
      prefetcher.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private void reverse() {
    try (VideoStream stream = indexed();
        FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      int frames = stream.index().frameCount();
      CompletableFuture<Integer> done = new CompletableFuture<>();
      List<Long> shownNanos = new CopyOnWriteArrayList<>();
      long startNanos = System.nanoTime();
      Playback playback =
          new Playback(
              source,
              SoundOutput.ofSystem(),
              frames - 1,
              0,
              -1,
              new Playback.Listener() {
                @Override
                public void show(int frame, Frame samples) {
                  shownNanos.add(System.nanoTime());
                }

                @Override
                public void ended() {
                  done.complete(shownNanos.size());
                }

                @Override
                public void failed(RuntimeException failure) {
                  done.completeExceptionally(failure);
                }
              });
      try (playback) {
        int shown = done.join();
        report(
            "reverse at 1x: started after %d ms, showed %d of %d frames, longest pause %d ms",
            (shownNanos.get(0) - startNanos) / 1_000_000,
            shown,
            frames,
            IntStream.range(1, shown)
                    .mapToLong(i -> shownNanos.get(i) - shownNanos.get(i - 1))
                    .max()
                    .orElse(0)
                / 1_000_000);
      }
    }
    try (VideoStream stream = indexed();
        FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES);
        FrameSequence sequence =
            new FrameSequence(
                source,
                new Planner(stream.index(), -1, Density.ALL)
                    .frames(stream.index().frameCount() - 1, 0),
                true,
                () -> false)) {
      report(
          "reverse, unpaced: %.0f frames/s",
          stream.index().frameCount()
              / seconds(
                  () ->
                      Stream.generate(sequence::next)
                          .takeWhile(Objects::nonNull)
                          .forEach(shown -> {})));
    }
  }

  private void index() {
    indexed().close();
    long before = usedHeapBytes();
    long startNanos = System.nanoTime();
    try (VideoStream stream = indexed()) {
      double seconds = (System.nanoTime() - startNanos) / 1e9;
      int pictures = stream.index().pictureCount();
      report(
          "index: %d pictures, %.0f a second, %d bytes each",
          pictures, pictures / seconds, (usedHeapBytes() - before) / pictures);
    }
  }

  private VideoStream indexed() {
    VideoStream stream = VideoStream.open(file);
    stream.index().awaitComplete();
    return stream;
  }

  private static void decodeWithOwn(VideoStream stream) {
    try (FrameDecoder decoder = stream.newOwnDecoder().orElseThrow()) {
      for (int number = 0; number < stream.index().pictureCount(); number++) {
        decoder.decode(stream.picture(number), (start, frame) -> {});
      }
    }
  }

  private void ffmpeg(String... options) {
    List<String> command =
        new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-threads", "1"));
    command.addAll(List.of(options));
    command.addAll(List.of("-i", file.toAbsolutePath().toString(), "-an", "-f", "null", "-"));
    try {
      if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException("the peer failed: " + command);
      }
    } catch (IOException absent) {
      throw new UncheckedIOException("this benchmark needs the ffmpeg program", absent);
    }
  }

  private static double seconds(Runnable work) {
    long startNanos = System.nanoTime();
    work.run();
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private static long usedHeapBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static void report(String format, Object... values) {
    System.out.println(new Formatter(Locale.ROOT).format(format, values));
  }
}
