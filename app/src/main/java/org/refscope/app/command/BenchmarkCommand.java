package org.refscope.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refscope.app.benchmark.Benchmark;
import org.refscope.app.benchmark.Row;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures Refscope beside the other programs that are installed. */
@Command(description = "Measures speed and memory beside ffmpeg and other programs.")
final class BenchmarkCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "Videos to measure on, in place of those that it makes.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "NAME",
      converter = RowName.class,
      description =
          "Any of hashes, own-hashes, pictures, all-vectors, info, capture, playback, window, vectors, index, step-back, jump, reverse, parse, decoders, lab, start, scale, film, sound and memory (default: all these), endurance, long-sound and large-file.")
  private @Nullable List<Row> rows;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Count.class,
      description =
          "How often each side is measured (default: 3); work in real time gets one fewer.")
  private int rounds = 3;

  @Option(
      names = "--inputs",
      paramLabel = "FOLDER",
      description =
          "Where the videos that it makes are kept (default: .cache/refscope/benchmark in the home folder).")
  private Path inputs = Path.of(System.getProperty("user.home"), ".cache", "refscope", "benchmark");

  static final class RowName extends HyphenatedName<Row> {
    RowName() {
      super(Row.class);
    }
  }

  BenchmarkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (rounds < 1) {
      throw new ParameterException(spec.commandLine(), "--rounds must be at least 1");
    }
    Benchmark benchmark = new Benchmark(files, inputs, rounds, terminal::tell);
    print(Benchmark.setting());
    for (Row row : rows == null ? Row.usual() : rows) {
      benchmark.run(row, this::print);
    }
    print("");
    benchmark.markdownTable().forEach(this::print);
    return CommandLine.ExitCode.OK;
  }

  private void print(String line) {
    terminal.println(line);
    terminal.flush();
  }
}
