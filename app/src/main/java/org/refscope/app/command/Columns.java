package org.refscope.app.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out rows of text in columns, aligned at the left. */
final class Columns {
  private Columns() {}

  /** {@code rows} is asked twice, so that a long table is never held whole. */
  static Stream<String> linesOf(List<String> headings, Supplier<Stream<List<String>>> rows) {
    int[] widths = headings.stream().mapToInt(String::length).toArray();
    rows.get().forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    return Stream.concat(Stream.of(headings), rows.get())
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
  }
}
