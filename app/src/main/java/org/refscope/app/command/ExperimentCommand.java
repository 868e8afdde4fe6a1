package org.refscope.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.refscope.app.window.ChartImage;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.study.experiments.Bench;
import org.refscope.codec.study.experiments.Experiment;
import org.refscope.codec.study.experiments.Report;
import org.refscope.codec.support.RequestException;
import org.refscope.ui.lab.LabFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs an idea against its baseline. */
@Command(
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
      names = "--starts",
      paramLabel = "N",
      converter = Count.class,
      description =
          "From how many start frames each comparison is repeated, to show its noise (default: 4).")
  private int starts = Bench.USUAL_STARTS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "A folder for each table as CSV and each chart as PNG.")
  private @Nullable Path folder;

  @Mixin private InputFlags flags;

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
      throw new RequestException(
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
      List<InputFile> clips = sources.stream().map(flags::applyTo).toList();
      report =
          experiment.run(
              new Bench(clips, frames, starts, (doing, share) -> bar.set(share), () -> false));
    }
    terminal.println("# " + experiment.label() + ": " + experiment.title());
    report.tables().forEach(this::print);
    terminal.println("");
    terminal.flush();
    report.warnings().forEach(warning -> terminal.tell("warning: " + warning));
    if (folder != null) {
      List<Path> files =
          LabFiles.saveReport(
              report,
              report.charts().stream().<Image>map(ChartImage::of).toList(),
              folder.resolve(experiment.label() + ".png"),
              sources);
      terminal.tell(
          "wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
  }

  private void print(Report.Table table) {
    terminal.println("\n" + table.caption());
    Columns.linesOf(table.columns(), table.rows()::stream).forEach(terminal::println);
  }
}
