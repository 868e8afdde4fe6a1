package org.refscope.app.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a row for each picture. */
@Command(name = "pictures", description = "Prints each picture's type, orders, lists and buffer.")
final class PicturesCommand extends StreamCommand {
  private static final List<String> COLUMNS =
      List.of(
          "decode",
          "display",
          "poc",
          "kind",
          "structure",
          "bytes",
          "list0",
          "list1",
          "shortTerm",
          "longTerm",
          "waiting",
          "problems");

  enum Format {
    TABLE,
    JSONL,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "table|jsonl|csv",
      description = "The output format (default: table).")
  private Format format = Format.TABLE;

  PicturesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    StreamIndex index = wholeIndex(stream);
    Supplier<Stream<Map<String, @Nullable Object>>> rows =
        () ->
            IntStream.range(0, index.pictureCount())
                .mapToObj(number -> PictureFields.of(stream, index.picture(number)));
    switch (format) {
      case JSONL -> rows.get().map(Json::of).forEach(terminal::println);
      case CSV -> {
        terminal.println(String.join(",", PictureFields.of(stream, index.picture(0)).keySet()));
        rows.get()
            .map(
                row ->
                    row.values().stream()
                        .map(PicturesCommand::csvCell)
                        .collect(Collectors.joining(",")))
            .forEach(terminal::println);
      }
      case TABLE ->
          printTable(
              () ->
                  rows.get()
                      .map(row -> COLUMNS.stream().map(name -> tableCell(row.get(name))).toList()));
    }
  }

  private void printTable(Supplier<Stream<List<String>>> rows) {
    int[] widths = COLUMNS.stream().mapToInt(String::length).toArray();
    rows.get().forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    Stream.concat(Stream.of(COLUMNS), rows.get())
        .forEach(
            row ->
                terminal.println(
                    IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()));
  }

  private static String tableCell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    return value == null ? "-" : value.toString();
  }

  /** A list is JSON, quoted as RFC 4180 has it. */
  private static String csvCell(@Nullable Object value) {
    if (value instanceof List<?> || value instanceof Map<?, ?>) {
      return '"' + Json.of(value).replace("\"", "\"\"") + '"';
    }
    return value == null ? "" : value.toString();
  }
}
