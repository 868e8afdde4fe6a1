package org.refscope.app.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.InputException;

/** Runs rows in turn, and reports each line as it comes. */
public final class Benchmark {
  private final Bench bench;
  private final List<List<String>> lines = new ArrayList<>();

  /** Measures on {@code files}, or with none on videos that it makes in {@code inputFolder}. */
  public Benchmark(List<Path> files, Path inputFolder, int rounds, Consumer<String> news) {
    // What Refscope refuses, such as a playlist, is not handed to the peers either.
    files.forEach(file -> VideoStream.open(file).close());
    bench =
        new Bench(
            new Inputs(inputFolder, news),
            files.stream()
                .map(file -> new Video(String.valueOf(file.getFileName()), file))
                .toList(),
            rounds);
  }

  /** The machine, and the peer that most lines have. */
  public static String setting() {
    Program ffmpeg = Program.named("ffmpeg", "-version");
    return String.format(
        Locale.ROOT,
        "%d processors, %s on %s, Java %s, %s",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"),
        ffmpeg.isInstalled() ? ffmpeg.run().output().split(" Copyright|\n", 2)[0] : "no ffmpeg");
  }

  /** Measures a row, and hands over its lines as text. */
  public void run(Row row, Consumer<String> text) {
    row.measurements(bench)
        .forEach(
            measurement -> {
              for (List<String> cells : cellsOf(row, measurement)) {
                lines.add(cells);
                text.accept(asText(cells));
              }
              // Spent frames must not crowd the next measurement's process.
              System.gc();
            });
  }

  /** All lines so far. */
  public List<String> markdownTable() {
    return Stream.concat(
            Stream.of(Line.HEADINGS, Collections.nCopies(Line.HEADINGS.size(), "---")),
            lines.stream())
        .map(
            cells ->
                cells.stream()
                    .map(
                        cell ->
                            cell.equals(Line.MISSED)
                                ? "**" + cell + "**"
                                : cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |")))
        .toList();
  }

  private static List<List<String>> cellsOf(Row row, Supplier<List<Line>> measurement) {
    try {
      return measurement.get().stream().map(Line::cells).toList();
    } catch (NotMeasured | InputException | RequestException reason) {
      return List.of(Line.notMeasured(row.label(), String.valueOf(reason.getMessage())));
    }
  }

  private static String asText(List<String> cells) {
    List<String> leads = List.of("", ": ", "; ", ": ", "; ratio ", "; target ", ": ");
    return IntStream.range(0, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .mapToObj(column -> leads.get(column) + cells.get(column).replace("`", ""))
        .collect(Collectors.joining());
  }
}
