package org.refscope.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.app.export.LabFiles;
import org.refscope.app.export.Png;
import org.refscope.app.window.ChartImage;
import org.refscope.codec.experiment.Bench;
import org.refscope.codec.experiment.Experiment;
import org.refscope.codec.experiment.Report;
import org.refscope.codec.lab.plan.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs an idea against its baseline. */
@Command(
    name = "experiment",
    description = "Measures an idea of the lab codec against its baseline, and prints the tables.")
final class ExperimentCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME",
      description =
          "refresh, trick-play, key-pictures, scene-memory, reconstruction-vectors, or all.")
  private String name;

  @Option(
      names = "--source",
      paramLabel = "FILE",
      description =
          "A clip, in place of the built-in scene. It may be repeated; scene-memory also cuts the first two into an A-B-A-B edit.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--frames",
      paramLabel = "K",
      converter = Count.class,
      description =
          "The most frames to use of each clip (default: 300, or as many as memory holds).")
  private int frames = Bench.USUAL_FRAMES;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "A folder for each table as CSV and each chart as PNG.")
  private @Nullable Path folder;

  ExperimentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Experiment> chosen =
        Arrays.stream(Experiment.values())
            .filter(known -> name.equalsIgnoreCase("all") || name.equalsIgnoreCase(known.label()))
            .toList();
    if (chosen.isEmpty()) {
      throw new Refusal(
          "there is no experiment '"
              + name
              + "'; these are "
              + Arrays.stream(Experiment.values())
                  .map(Experiment::label)
                  .collect(Collectors.joining(", "))
              + " and all");
    }
    Optional.ofNullable(folder).ifPresent(LabFiles::makeFolder);
    chosen.forEach(this::run);
    return CommandLine.ExitCode.OK;
  }

  private void run(Experiment experiment) {
    Report report;
    try (Progress bar = terminal.progress(experiment.label())) {
      report =
          experiment.run(new Bench(sources, frames, (doing, share) -> bar.set(share), () -> false));
    }
    terminal.println("# " + experiment.label() + ": " + experiment.title());
    report.tables().forEach(this::print);
    terminal.println("");
    terminal.flush();
    if (folder != null) {
      Path chart = folder.resolve(experiment.label() + ".png");
      LabFiles.refuseOverwriting(report, chart, sources);
      List<Path> tables = LabFiles.writeTables(report, folder);
      Png.save(ChartImage.of(report.chart()), chart, null);
      terminal.tell(
          "wrote "
              + tables.stream().map(Path::toString).collect(Collectors.joining(", "))
              + " and "
              + chart);
    }
  }

  private void print(Report.Table table) {
    List<List<String>> lines =
        Stream.concat(Stream.of(table.columns()), table.rows().stream()).toList();
    String format =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                column ->
                    "%-"
                        + lines.stream()
                            .mapToInt(line -> line.get(column).length())
                            .max()
                            .orElseThrow()
                        + "s")
            .collect(Collectors.joining("  "));
    terminal.println("\n" + table.caption());
    lines.forEach(
        line ->
            terminal.println(String.format(Locale.ROOT, format, line.toArray()).stripTrailing()));
  }
}
