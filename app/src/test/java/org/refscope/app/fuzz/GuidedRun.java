package org.refscope.app.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import com.code_intelligence.jazzer.instrumentor.CoverageRecorder;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithLength;
import com.code_intelligence.jazzer.mutation.annotation.WithSize;
import com.code_intelligence.jazzer.sanitizers.Constants;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One target under Jazzer; {@code .ci/fuzz} starts it.
 *
 * <p>Jazzer takes no mutator of ours, so a case has two parts, and Jazzer changes both: a file, and
 * the seeds of a few rounds of {@link Target#mutate}, which are applied to it before it is read.
 */
public final class GuidedRun {
  private static final int MAX_ROUNDS = 4;
  private static final int CASE_SECONDS = 30;
  private static final int MAX_RESIDENT_MEGABYTES = 2048;
  private static final int MAX_FAULTS = 20;

  /** One case in so many is thorough, since such a case takes many times as long. */
  private static final int CASES_PER_THOROUGH = 8;

  /**
   * With probes in them their helpers would not be inlined, and every vector would be an object.
   */
  private static final String VECTOR_KERNELS =
      Stream.of(
              "av1.filter",
              "av1.predict",
              "av1.transform",
              "h264.reconstruct",
              "hevc.reconstruct",
              "vp9.reconstruct",
              "lab.pixels")
          .map(name -> "org.refscope.codec.format." + name + ".Vector*")
          .collect(Collectors.joining(File.pathSeparator));

  /** The hashes of the seeds that Jazzer has not yet handed back as they were written. */
  private static final Set<Integer> AWAITED_SEEDS = new HashSet<>();

  // Jazzer calls static methods.
  private static Subject subject;
  private static Path folder;
  private static List<Path> moreSeeds = List.of();
  private static boolean replays;
  private static Target target;
  private static List<String> extensions;
  private static long cases;
  private static long startNs;

  private GuidedRun() {}

  /** Arguments: a target, its folder, and minutes and folders of seeds, or "replay" and a case. */
  public static void main(String[] args) throws IOException, InterruptedException {
    subject = Subject.named(args[0]);
    folder = Path.of(args[1]);
    replays = args[2].equals("replay");
    String classes = String.join(File.pathSeparator, subject.classes);
    List<String> options =
        new ArrayList<>(
            List.of(
                "--target_class=" + GuidedRun.class.getName(),
                "--instrumentation_includes=" + classes,
                "--instrumentation_excludes=" + VECTOR_KERNELS,
                "--custom_hook_includes=" + classes,
                "--disabled_hooks="
                    + String.join(File.pathSeparator, Constants.SANITIZER_HOOK_NAMES),
                "--trace=cov" + (subject.hasKeywords() ? File.pathSeparator + "cmp" : ""),
                "--reproducer_path=" + subfolder("run"),
                "-artifact_prefix=" + subfolder("faults") + File.separator,
                "-timeout=" + CASE_SECONDS,
                "-report_slow_units=" + CASE_SECONDS,
                "-rss_limit_mb=" + MAX_RESIDENT_MEGABYTES));
    if (replays) {
      options.add(args[3]);
    } else {
      moreSeeds = Stream.of(args).skip(3).map(Path::of).toList();
      options.addAll(
          List.of(
              "--keep_going=" + MAX_FAULTS,
              // To libFuzzer, no seconds mean no end.
              "-max_total_time=" + Math.max(1, Math.round(60 * Double.parseDouble(args[2]))),
              "-max_len=" + 2 * Seeds.MAX_SEED_BYTES,
              subfolder("corpus").toString(),
              subfolder("run/seeds").toString()));
    }
    Jazzer.main(options.toArray(String[]::new));
  }

  /** Only now may the target's classes be loaded: coverage is matched to their original bytes. */
  public static void fuzzerInitialize() throws IOException {
    target = subject.newTarget(new Seeds(List.of()), subfolder("run"));
    extensions = target.seeds().stream().map(Target.Input::extension).distinct().sorted().toList();
    writeSeeds(target.seeds());
    if (!moreSeeds.isEmpty()) {
      // Our own mutations never draw on these, so that a case can be replayed without them.
      try (Target wider = subject.newTarget(new Seeds(moreSeeds), subfolder("run/wider"))) {
        writeSeeds(wider.seeds());
      }
    }
    startNs = System.nanoTime();
  }

  /** The first byte of {@code tagged} chooses the file's extension, and the rest is the file. */
  public static void fuzzerTestOneInput(
      @NotNull @WithSize(max = MAX_ROUNDS) List<@NotNull Integer> rounds,
      byte @NotNull @WithLength(min = 1, max = Seeds.MAX_SEED_BYTES + 1) [] tagged)
      throws IOException {
    cases++;
    AWAITED_SEEDS.remove(Arrays.hashCode(tagged));
    Target.Input input =
        new Target.Input(
            "case." + extensions.get(Math.floorMod(tagged[0], extensions.size())),
            Arrays.copyOfRange(tagged, 1, tagged.length));
    for (int round : rounds) {
      input = target.mutate(input, new Mutator(round));
    }
    Path file = Files.write(folder.resolve("run/case." + input.extension()), input.bytes());
    Mutator choices = new Mutator(rounds.hashCode());
    try {
      target.run(file, choices, choices.below(CASES_PER_THOROUGH) == 0);
    } catch (IOException | RuntimeException | Error fault) {
      keep(file, fault);
      throw fault;
    } finally {
      // After a hang or a crash the file is still there, and the script keeps it.
      Files.delete(file);
      // Jazzer's own --coverage_dump is wrong here: it shows classes that have run as unreached.
      CoverageRecorder.updateCoveredIdsWithCoverageMap();
    }
  }

  public static void fuzzerTearDown() throws IOException {
    if (!replays) {
      System.out.printf("%d cases in %.0f s%n", cases, (System.nanoTime() - startNs) / 1e9);
      Path dump = folder.resolve("coverage.exec");
      CoverageRecorder.dumpJacocoCoverage(dump.toString(), new int[0]);
      Coverage.print(dump, subject.classes);
      if (!AWAITED_SEEDS.isEmpty()) {
        throw new IllegalStateException(AWAITED_SEEDS.size() + " seeds were never run whole");
      }
    }
  }

  /** Writes each as Jazzer stores our two arguments: no rounds, a length, and so many bytes. */
  private static void writeSeeds(List<Target.Input> seeds) throws IOException {
    for (Target.Input seed : seeds) {
      byte[] tagged =
          ByteBuffer.allocate(1 + seed.bytes().length)
              .put((byte) extensions.indexOf(seed.extension()))
              .put(seed.bytes())
              .array();
      int hash = Arrays.hashCode(tagged);
      AWAITED_SEEDS.add(hash);
      Files.write(
          subfolder("run/seeds").resolve(Integer.toHexString(hash)),
          ByteBuffer.allocate(2 * Integer.BYTES + tagged.length)
              .putInt(0)
              .putInt(tagged.length)
              .put(tagged)
              .array());
    }
  }

  /** Keeps the file as the parsers saw it, one for each place that fails. */
  private static void keep(Path file, Throwable fault) throws IOException {
    int place = Stream.of(fault.getStackTrace()).limit(8).toList().toString().hashCode();
    Path kept = subfolder("faults").resolve(Integer.toHexString(place) + "-" + file.getFileName());
    if (!Files.exists(kept)) {
      System.err.println("The file of the next fault is kept as " + kept);
    }
    Files.copy(file, kept, StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path subfolder(String name) throws IOException {
    return Files.createDirectories(folder.resolve(name));
  }
}
