package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What an experiment found.
 *
 * @param tables its tables, the main one first
 * @param charts its charts, the main one first
 * @param warnings what makes a figure say less than it seems to
 */
public record Report(List<Table> tables, List<Chart> charts, List<String> warnings) {
  Report(List<Table> tables, Chart... charts) {
    this(tables, List.of(charts), List.of());
  }

  /** A table; {@code name} suits a file name, and {@code caption} says how it was measured. */
  public record Table(String name, String caption, List<String> columns, List<List<String>> rows) {
    Table(String name, String caption, String... columns) {
      this(name, caption, List.of(columns), new ArrayList<>());
    }

    void add(Object... cells) {
      rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    }
  }

  /** A line chart. */
  public record Chart(String title, String xLabel, String yLabel, List<Line> lines) {
    Chart(String title, String xLabel, String yLabel) {
      this(title, xLabel, yLabel, new ArrayList<>());
    }

    void add(String name, int count, IntFunction<Point> points) {
      lines.add(new Line(name, IntStream.range(0, count).mapToObj(points).toList()));
    }
  }

  /** One line of a chart. */
  public record Line(String name, List<Point> points) {}

  /** One point of a line. */
  public record Point(double x, double y) {}

  static String number(double value, int decimals) {
    return Double.isNaN(value)
        ? "unknown"
        : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
