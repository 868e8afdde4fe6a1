package org.refscope.ui.export;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;

/**
 * Rows of texts, numbers and truth values, made as they are written. NaN is an empty cell.
 *
 * @param columns the names of the columns
 * @param rowCount how many rows there are
 * @param rows gives the cells of a row
 */
public record Table(List<String> columns, int rowCount, IntFunction<List<Object>> rows) {
  public static boolean knowsFormatOf(Path target) {
    return target.toString().matches("(?is).*\\.(csv|json)");
  }

  /** Saves as JSON or CSV, by the name's ending. */
  public void save(Path target, List<Path> inputs) {
    if (!knowsFormatOf(target)) {
      throw new InputException(target, "a table's name must end in .csv or .json");
    }
    inputs.forEach(input -> PendingFile.refuseOverwriting(target, input));
    boolean json = target.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    PendingFile.write(
        target,
        null,
        out -> {
          for (Iterator<String> lines = (json ? jsonLines() : csvLines()).iterator();
              lines.hasNext(); ) {
            out.write((lines.next() + "\n").getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  public Stream<String> csvLines() {
    return IntStream.rangeClosed(0, rowCount)
        .mapToObj(
            line ->
                (line == 0 ? columns : rows.apply(line - 1))
                    .stream().map(cell -> Csv.cell(textOf(cell))).collect(Collectors.joining(",")));
  }

  /** An array with an object on each line. */
  public Stream<String> jsonLines() {
    return IntStream.rangeClosed(-1, rowCount)
        .mapToObj(
            row -> {
              if (row < 0 || row == rowCount) {
                return row < 0 ? "[" : "]";
              }
              return Json.of(objectOf(row)) + (row + 1 < rowCount ? "," : "");
            });
  }

  /** Right-aligned columns for a terminal. */
  public Stream<String> textLines() {
    return IntStream.rangeClosed(0, rowCount)
        .mapToObj(
            line -> {
              List<?> cells = line == 0 ? columns : rows.apply(line - 1);
              return IntStream.range(0, cells.size())
                  .mapToObj(
                      i ->
                          String.format(
                              Locale.ROOT,
                              "%" + Math.max(9, columns.get(i).length()) + "s",
                              textOf(cells.get(i))))
                  .collect(Collectors.joining(" "))
                  .stripTrailing();
            });
  }

  /** A row by its columns. JSON has no infinite numbers, so those are null, as NaN is. */
  public Map<String, @Nullable Object> objectOf(int row) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    List<Object> cells = rows.apply(row);
    for (int i = 0; i < cells.size(); i++) {
      object.put(
          columns.get(i),
          cells.get(i) instanceof Double value && !Double.isFinite(value) ? null : cells.get(i));
    }
    return object;
  }

  /** A cell with so many decimals. */
  static Object rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(String.format(Locale.ROOT, "%." + decimals + "f", value))
        : value;
  }

  private static String textOf(Object cell) {
    if (cell instanceof Double value && !Double.isFinite(value)) {
      return value.isNaN() ? "" : "inf";
    }
    return String.valueOf(cell);
  }
}
