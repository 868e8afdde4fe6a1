package org.refscope.app.command;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.export.Csv;
import org.refscope.ui.export.Json;

/** The formats of a command that prints a row for each picture or packet. */
enum RowFormat {
  TABLE,
  JSONL,
  CSV;

  private static final int ROWS_AT_ONCE = 2048;

  /** Gives the fields of a row, on any thread. */
  interface Rows {
    Map<String, @Nullable Object> fieldsOf(int row);
  }

  /** A table has only the {@code tableColumns}; the others have all {@code fields}. */
  void print(
      Terminal terminal,
      Collection<String> fields,
      List<String> tableColumns,
      int rowCount,
      Rows rows) {
    switch (this) {
      case JSONL -> printLines(terminal, rowCount, row -> Json.of(rows.fieldsOf(row)));
      case CSV -> {
        terminal.println(String.join(",", fields));
        printLines(terminal, rowCount, row -> csvRow(rows.fieldsOf(row)));
      }
      case TABLE ->
          Columns.linesOf(
                  tableColumns,
                  () ->
                      IntStream.range(0, rowCount)
                          .mapToObj(row -> tableRow(tableColumns, rows.fieldsOf(row))))
              .forEach(terminal::println);
    }
  }

  private static void printLines(Terminal terminal, int count, IntFunction<String> lines) {
    for (int first = 0; first < count; first += ROWS_AT_ONCE) {
      IntStream.range(first, Math.min(count, first + ROWS_AT_ONCE))
          .parallel()
          .mapToObj(lines)
          .toList()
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

  private static String csvRow(Map<String, @Nullable Object> fields) {
    StringJoiner cells = new StringJoiner(",");
    for (Object value : fields.values()) {
      cells.add(csvCell(value));
    }
    return cells.toString();
  }

  /** A list or an object is JSON. */
  private static String csvCell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    }
    // A name such as =12 must not be taken for a formula.
    return value instanceof List<?> || value instanceof Map<?, ?>
        ? Csv.quoted(Json.of(value))
        : Csv.cell(value.toString());
  }
}
