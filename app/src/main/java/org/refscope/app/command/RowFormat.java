package org.refscope.app.command;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.export.Csv;
import org.refscope.ui.export.Json;

/** The formats of a command that prints a row for each picture or packet. */
enum RowFormat {
  TABLE,
  JSONL,
  CSV;

  /** A table has only the {@code tableColumns}; the others have all {@code fields}. */
  void print(
      Terminal terminal,
      Collection<String> fields,
      List<String> tableColumns,
      Supplier<Stream<Map<String, @Nullable Object>>> rows) {
    switch (this) {
      case JSONL -> rows.get().map(Json::of).forEach(terminal::println);
      case CSV -> {
        terminal.println(String.join(",", fields));
        rows.get()
            .map(
                row ->
                    row.values().stream().map(RowFormat::csvCell).collect(Collectors.joining(",")))
            .forEach(terminal::println);
      }
      case TABLE ->
          Columns.linesOf(tableColumns, () -> rows.get().map(row -> tableRow(tableColumns, row)))
              .forEach(terminal::println);
    }
  }

  private static List<String> tableRow(List<String> columns, Map<String, @Nullable Object> fields) {
    return columns.stream().map(name -> tableCell(fields.get(name))).toList();
  }

  private static String tableCell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(RowFormat::tableCell).collect(Collectors.joining(" "));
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
