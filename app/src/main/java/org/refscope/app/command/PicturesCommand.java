package org.refscope.app.command;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.export.Csv;
import org.refscope.ui.export.Json;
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
          "name",
          "problems");

  private static final List<String> SLOT_COLUMNS =
      List.of(
          "decode",
          "display",
          "orderHint",
          "kind",
          "shown",
          "showsPicture",
          "temporalId",
          "spatialId",
          "bytes",
          "references",
          "slots",
          "name",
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
      case TABLE -> {
        List<String> columns =
            index.picture(0).buffer() instanceof SlotStep ? SLOT_COLUMNS : COLUMNS;
        Columns.linesOf(columns, () -> rows.get().map(fields -> tableRow(columns, fields)))
            .forEach(terminal::println);
      }
    }
  }

  private static List<String> tableRow(List<String> columns, Map<String, @Nullable Object> fields) {
    return columns.stream().map(name -> tableCell(fields.get(name))).toList();
  }

  private static String tableCell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(PicturesCommand::tableCell).collect(Collectors.joining(" "));
    }
    return value == null ? "-" : value.toString();
  }

  /** A list is JSON, quoted as RFC 4180 has it. */
  private static String csvCell(@Nullable Object value) {
    if (value instanceof List<?> || value instanceof Map<?, ?>) {
      return '"' + Json.of(value).replace("\"", "\"\"") + '"';
    }
    // A name such as =12 must not be taken for a formula.
    return value == null ? "" : Csv.cell(value.toString());
  }
}
