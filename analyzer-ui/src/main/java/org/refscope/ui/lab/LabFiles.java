package org.refscope.ui.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.study.experiments.Report;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.clip.Source;
import org.refscope.codec.study.experiments.sandbox.TestStream;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.export.Png;
import org.refscope.ui.export.Table;

/** Writes the lab's results, each whole or not at all. */
public final class LabFiles {
  /**
   * What to encode.
   *
   * @param input the file, or null for the built-in scene
   * @param from its first frame to take
   * @param frames the most frames to take
   * @param switches the encoder's settings
   * @param output the lab file to write
   */
  public record Order(
      @Nullable InputFile input, int from, int frames, Switches switches, Path output) {}

  /** A sentence on what was written, and what the user should be warned of. */
  public record Outcome(String summary, List<String> warnings) {}

  private LabFiles() {}

  public static Outcome encode(Order order, int threads, LabEncoder.Watcher watcher) {
    Path input = order.input == null ? null : order.input.path();
    InputOptions options = order.input == null ? InputOptions.NONE : order.input.options();
    Optional.ofNullable(options.init())
        .ifPresent(init -> PendingFile.refuseOverwriting(order.output, init));
    try (Source source = Source.open(input, options)) {
      LabEncoder encoder =
          new LabEncoder(Clips.range(source, order.from, order.frames), order.switches);
      try (PendingFile file = new PendingFile(order.output, input)) {
        LabEncoder.Summary summary =
            encoder.encode(bytes -> file.append(out -> out.write(bytes)), threads, watcher);
        file.commit();
        return outcomeOf(order, source, summary);
      }
    }
  }

  /** Follows an encoding for a task. */
  public static LabEncoder.Watcher watcherOf(TaskBar.Reporter reporter, BooleanSupplier cancelled) {
    return new LabEncoder.Watcher() {
      @Override
      public void coded(int display, Supplier<Frame> reconstruction, double share) {
        reporter.report("Encoding: " + Math.round(100 * share) + "%", share);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /**
   * Writes a report's charts as PNG, the first as {@code chartFile}, and each table as CSV beside
   * them; or nothing, if any would replace one of the {@code inputs}. Returns the files.
   */
  public static List<Path> saveReport(
      Report report, List<Image> charts, Path chartFile, List<Path> inputs) {
    Map<Path, Report.Table> tables = new LinkedHashMap<>();
    report
        .tables()
        .forEach(table -> tables.put(chartFile.resolveSibling(table.name() + ".csv"), table));
    List<Path> chartFiles =
        IntStream.range(0, charts.size())
            .mapToObj(
                at ->
                    at == 0
                        ? chartFile
                        : chartFile.resolveSibling(
                            report.tables().get(0).name() + "-" + (at + 1) + ".png"))
            .toList();
    List<Path> files = Stream.concat(tables.keySet().stream(), chartFiles.stream()).toList();
    files.forEach(file -> inputs.forEach(input -> PendingFile.refuseOverwriting(file, input)));
    tables.forEach(
        (file, table) ->
            new Table(
                    table.columns(), table.rows().size(), row -> List.copyOf(table.rows().get(row)))
                .save(file, inputs));
    IntStream.range(0, charts.size())
        .forEach(at -> Png.save(charts.get(at), chartFiles.get(at), null));
    return files;
  }

  /** A name for a lab stream that no file in a folder has. */
  public static Path freeName(Path folder) {
    return freeName(folder, "encoded", "lab");
  }

  /** A name STEM-N.EXTENSION that is free in a folder, for a stream and for its hashes. */
  public static Path freeName(Path folder, String stem, String extension) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> folder.resolve(stem + "-" + number + "." + extension))
        .filter(name -> !Files.exists(name) && !Files.exists(TestStream.hashFileOf(name)))
        .findFirst()
        .orElseThrow();
  }

  public static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw new InputException(
          folder, Files.exists(folder) ? "it is no folder" : "the folder cannot be made");
    }
  }

  private static List<String> leadingBiWarnings(Switches switches, LabEncoder.Summary summary) {
    int asked = switches.number(Switch.LEADING_BI);
    if (!switches.is(Switch.BI, "leading")) {
      return switches.is(Switch.LEADING_BI, Switch.LEADING_BI.usual())
          ? List.of()
          : List.of("--leading-bi has no effect without --bi leading");
    }
    if (asked > 0 && !summary.picturesByKind().containsKey(Kind.BI.label())) {
      return List.of(
          "no leading BI picture was made: they take the place of B pictures before a deferred refresh, and this stream has none there");
    }
    int most = switches.number(Switch.B_FRAMES);
    return asked > most
        ? List.of("--b-frames allows only " + most + " leading BI pictures in a row, not " + asked)
        : List.of();
  }

  private static Outcome outcomeOf(Order order, Source source, LabEncoder.Summary summary) {
    double rate = source.video().framesPerSecond();
    double kilobits = (double) summary.bytes() * 8 / 1000 * rate / summary.frames();
    List<String> warnings = new ArrayList<>();
    source.problems().stream()
        .findFirst()
        .ifPresent(
            problem ->
                warnings.add(
                    source.name()
                        + " is damaged, and was encoded as it plays: "
                        + problem.describe()));
    if (source.isMirroredOrCropped()) {
      warnings.add(
          "a lab stream cannot state the mirror or crop in the container of "
              + source.name()
              + ", so it shows the frames as coded");
    }
    warnings.addAll(leadingBiWarnings(order.switches, summary));
    int padded = order.switches.number(Switch.PAD_TO);
    if (padded > 0 && rate > 0 && Math.abs(kilobits - padded) > 0.05 * padded) {
      warnings.add(
          kilobits > padded
              ? "the stream is above " + padded + " kbit/s even without padding; raise --qp"
              : "the stream stays below "
                  + padded
                  + " kbit/s: only skipped pictures take padding, and it does not end in one");
    }
    return new Outcome(
        String.format(
            Locale.ROOT,
            "%s: %d frames of %d×%d in %,d bytes%s%s; pictures: %s",
            order.output,
            summary.frames(),
            source.video().width(),
            source.video().height(),
            summary.bytes(),
            rate > 0 ? String.format(Locale.ROOT, ", %.1f kbit/s", kilobits) : "",
            summary.paddingBytes() > 0
                ? String.format(
                    Locale.ROOT, ", of which %,d bytes are padding", summary.paddingBytes())
                : "",
            summary.picturesByKind().entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "))),
        warnings);
  }
}
