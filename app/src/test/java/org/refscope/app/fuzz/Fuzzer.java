package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.threads.Daemons;

/** Runs numbered cases of one target. A case's number decides all of it, so it can be run again. */
public final class Fuzzer implements AutoCloseable {
  static final List<String> TARGETS =
      List.of(
          "h264",
          "hevc",
          "vvc",
          "av1",
          "vp9",
          "vp8",
          "lab",
          "mpeg2",
          "mpeg4",
          "vc1",
          "text",
          "containers",
          "capture",
          "payload",
          "sdp");

  private static final int CASE_SECONDS = 30;

  private final Path folder;
  private final Target target;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("fuzz"));
  private final Map<String, Throwable> faultsByPlace = new LinkedHashMap<>();
  private int cases;
  private int damaged;
  private long slowestMs;
  private long slowestCase;
  private boolean hung;

  /** Inputs are written into {@code folder}, and those that find a fault stay there. */
  Fuzzer(String name, Path folder, List<Path> moreSeeds) throws IOException {
    this.folder = Files.createDirectories(folder);
    Seeds seeds = new Seeds(moreSeeds);
    target =
        switch (name) {
          case "h264" -> new StreamTarget(seeds.h264());
          case "hevc" -> new StreamTarget(seeds.files("h?265|hevc"));
          case "vvc" -> new StreamTarget(seeds.vvc());
          case "av1" -> new StreamTarget(seeds.av1());
          case "vp9" -> new StreamTarget(seeds.vp9());
          case "vp8" -> new StreamTarget(seeds.ivf("VP80"));
          case "lab" -> new StreamTarget(seeds.lab());
          case "mpeg2" -> new StreamTarget(seeds.files("m2v"));
          case "mpeg4" -> new StreamTarget(seeds.files("m4v"));
          case "vc1" -> new StreamTarget(Vc1Writer.seeds());
          case "containers" -> new StreamTarget(seeds.files("mp4|mov|mkv|ts"));
          case "capture", "payload", "sdp" ->
              new CaptureTarget(CaptureTarget.Layer.valueOf(name.toUpperCase(Locale.ROOT)), folder);
          case "text" ->
              new TextTarget(
                  folder,
                  new Seeds(List.of(Seeds.FIXTURES.resolveSibling("lessons"))).files("lesson"));
          default -> throw new IllegalArgumentException(name + " is none of " + TARGETS);
        };
  }

  /**
   * Arguments: a target, minutes, the first case, a folder for finds, and folders of more seeds.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> moreSeeds = Stream.of(args).skip(4).map(Path::of).toList();
    try (Fuzzer fuzzer = new Fuzzer(args[0], Path.of(args[3]), moreSeeds)) {
      long endNs = System.nanoTime() + Math.round(Double.parseDouble(args[1]) * 60e9);
      long number = Long.parseLong(args[2]);
      do {
        fuzzer.run(number++).ifPresent(Throwable::printStackTrace);
      } while (System.nanoTime() < endNs && !fuzzer.hung);
      System.out.printf(
          "%s: %d cases, %d refused or damaged, the slowest %d ms (case %d), %d faults%n",
          args[0],
          fuzzer.cases,
          fuzzer.damaged,
          fuzzer.slowestMs,
          fuzzer.slowestCase,
          fuzzer.faults().size());
      System.exit(fuzzer.faults().isEmpty() ? 0 : 1);
    }
  }

  /** Runs one case; gives its fault, unless an earlier case failed at the same place. */
  Optional<Throwable> run(long number) throws IOException, InterruptedException {
    Mutator mutator = new Mutator(number);
    Target.Input input = target.mutate(mutator);
    Path file = Files.write(folder.resolve(input.name()), input.bytes());
    long startNs = System.nanoTime();
    Throwable fault = faultOf(file, mutator);
    long tookMs = (System.nanoTime() - startNs) / 1_000_000;
    slowestCase = tookMs > slowestMs ? number : slowestCase;
    slowestMs = Math.max(slowestMs, tookMs);
    Files.delete(file);
    if (fault == null || faultsByPlace.containsKey(placeOf(fault))) {
      return Optional.empty();
    }
    Path kept = Files.write(folder.resolve(number + "-" + input.name()), input.bytes());
    Throwable named = new AssertionError("case " + number + ", kept as " + kept, fault);
    faultsByPlace.put(placeOf(fault), named);
    return Optional.of(named);
  }

  Collection<Throwable> faults() {
    return faultsByPlace.values();
  }

  int damagedCount() {
    return damaged;
  }

  @Override
  public void close() {
    thread.shutdownNow();
    target.close();
  }

  private @Nullable Throwable faultOf(Path file, Mutator choices) throws InterruptedException {
    cases++;
    AtomicReference<Thread> worker = new AtomicReference<>();
    Callable<Boolean> job =
        () -> {
          worker.set(Thread.currentThread());
          return target.run(file, choices);
        };
    try {
      damaged += thread.submit(job).get(CASE_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
      return null;
    } catch (ExecutionException failure) {
      return failure.getCause();
    } catch (TimeoutException hang) {
      hung = true;
      hang.setStackTrace(worker.get().getStackTrace());
      return hang;
    }
  }

  private static String placeOf(Throwable fault) {
    return String.valueOf(fault.getMessage()).replaceAll("-?\\d+", "")
        + Stream.of(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.refscope"))
            .limit(2)
            .toList();
  }
}
