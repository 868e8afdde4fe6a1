package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.export.Json;
import org.refscope.ui.export.Table;

/** The formats of a command that prints a table with a summary. */
enum TableFormat {
  TEXT,
  CSV,
  JSON;

  /** CSV has the table alone; in JSON it follows the {@code facts}, as {@code frames}. */
  void print(
      Terminal terminal, Table table, List<String> sentences, Map<String, @Nullable Object> facts) {
    switch (this) {
      case TEXT -> {
        table.textLines().filter(line -> table.rowCount() > 0).forEach(terminal::println);
        sentences.forEach(sentence -> terminal.println(Terminal.printable(sentence)));
      }
      case CSV -> table.csvLines().forEach(terminal::println);
      case JSON -> {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(facts);
        all.put("summary", sentences);
        all.put("frames", IntStream.range(0, table.rowCount()).mapToObj(table::objectOf).toList());
        terminal.println(Json.of(all));
      }
    }
  }
}
