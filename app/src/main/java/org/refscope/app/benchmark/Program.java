package org.refscope.app.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.support.files.TemporaryFile;

/** Another process, which is as a rule run to its end and timed. */
final class Program {
  private static final long LIMIT_MINUTES = 30;

  private static final String LAUNCHER_PROPERTY = "refscope.launcher";

  /** What a run printed on both its streams, and how long it took. */
  record Outcome(String output, double seconds) {
    /** The numbers on the line that starts with {@code name} and an equals sign. */
    double[] numbers(String name) {
      Matcher line = Pattern.compile("(?m)^" + name + "=(.+)$").matcher(output);
      if (!line.find()) {
        throw new NotMeasured("no figure for '" + name + "' came back: " + lastLine());
      }
      return Pattern.compile(" ")
          .splitAsStream(line.group(1))
          .mapToDouble(Double::parseDouble)
          .toArray();
    }

    double number(String name) {
      return numbers(name)[0];
    }

    private String lastLine() {
      return output.strip().lines().reduce("", (earlier, later) -> later);
    }
  }

  private final List<String> command = new ArrayList<>();

  private final Map<String, String> variables = new HashMap<>();
  private List<String> prefix = List.of();
  private boolean isOurJvm;

  private Program(String name) {
    command.add(name);
  }

  /** A program on the search path, with options that are parted by spaces. */
  static Program named(String name, String options) {
    return new Program(name).options(options);
  }

  static Program ffmpeg(String options) {
    return named("ffmpeg", "-nostdin -y -v error").options(options);
  }

  /**
   * One of Refscope's commands, started as users start it: by the launcher, where that names
   * itself.
   */
  static Program refscope(String command, Path file) {
    String launcher = System.getProperty(LAUNCHER_PROPERTY);
    Program program = launcher == null ? java(Probe.REFSCOPE) : new Program(launcher);
    return program.options(command).argument(file);
  }

  /** A class's main method, in a JVM with the options that the launcher gave this one. */
  static Program java(String mainClass) {
    Program program = jvm(ManagementFactory.getRuntimeMXBean().getInputArguments(), mainClass);
    program.isOurJvm = true;
    return program;
  }

  /**
   * The same in a JVM with no options but the heap's limit, and those that keep it from warning.
   */
  static Program plainJava(String mainClass) {
    return jvm(
        List.of(
            "-Xmx" + Runtime.getRuntime().maxMemory(),
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow"),
        mainClass);
  }

  Program options(String words) {
    Pattern.compile("\\S+").matcher(words).results().map(MatchResult::group).forEach(command::add);
    return this;
  }

  Program argument(Object value) {
    command.add(value instanceof Path file ? file.toAbsolutePath().toString() : value.toString());
    return this;
  }

  Program input(Path file) {
    return options("-i").argument(file);
  }

  Program variable(String name, Object value) {
    variables.put(name, value.toString());
    return this;
  }

  /** Keeps the program, with all of its threads, to one processor. It needs Linux and taskset. */
  Program onOneCore() {
    Program affinity = named("taskset", "-cp").argument(ProcessHandle.current().pid());
    Matcher allowed = Pattern.compile(": (\\d+)").matcher(affinity.run().output());
    if (!allowed.find()) {
      throw new NotMeasured("taskset names no processor");
    }
    prefix = List.of("taskset", "-c", allowed.group(1));
    return this;
  }

  boolean isInstalled() {
    String name = command.get(0);
    return Path.of(name).isAbsolute()
        || Pattern.compile(File.pathSeparator)
            .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
            .anyMatch(
                folder ->
                    new File(folder, name).canExecute()
                        || new File(folder, name + ".exe").canExecute());
  }

  /** How long a run takes with its output thrown away; NaN if the program is not installed. */
  double seconds() {
    return isInstalled() ? run(ProcessBuilder.Redirect.DISCARD, () -> "").seconds() : Double.NaN;
  }

  Outcome run() {
    requireInstalled();
    try (TemporaryFile log = new TemporaryFile("output.log")) {
      return run(
          ProcessBuilder.Redirect.to(log.path().toFile()),
          () -> new String(log.read(), StandardCharsets.UTF_8));
    }
  }

  /** Starts it, for a caller that reads its standard output and ends it. */
  Process start() {
    requireInstalled();
    try {
      return builder().redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException failure) {
      throw new NotMeasured(command.get(0) + " cannot be started: " + failure.getMessage());
    }
  }

  private void requireInstalled() {
    if (!isInstalled()) {
      throw new NotMeasured(command.get(0) + " is not installed");
    }
  }

  private ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList());
    // What the launcher chose for this process is not for the peers, nor for the launcher's next
    // run.
    builder.environment().keySet().removeIf(key -> !isOurJvm && key.startsWith("MALLOC_"));
    builder.environment().putAll(variables);
    return builder;
  }

  private Outcome run(ProcessBuilder.Redirect target, Supplier<String> output) {
    String name = String.valueOf(Path.of(command.get(0)).getFileName());
    try {
      ProcessBuilder builder = builder().redirectErrorStream(true).redirectOutput(target);
      long startNanos = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new NotMeasured(name + " was stopped after " + LIMIT_MINUTES + " minutes");
      }
      double seconds = (System.nanoTime() - startNanos) / 1e9;
      Outcome outcome = new Outcome(output.get(), seconds);
      if (process.exitValue() != 0) {
        throw new NotMeasured(
            outcome.lastLine().startsWith(Probe.REFUSAL)
                ? outcome.lastLine().replace(Probe.REFUSAL, "")
                : name + " ended with status " + process.exitValue() + ". " + outcome.lastLine());
      }
      return outcome;
    } catch (IOException failure) {
      throw new NotMeasured(name + " cannot be started: " + failure.getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static Program jvm(List<String> options, String mainClass) {
    Program program =
        new Program(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    options.forEach(program::argument);
    return program
        .options("-Dprism.order=sw -cp")
        .argument(System.getProperty("java.class.path"))
        .argument(mainClass);
  }
}
