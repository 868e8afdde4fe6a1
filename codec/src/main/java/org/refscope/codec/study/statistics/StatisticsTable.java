package org.refscope.codec.study.statistics;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * One table of statistics, as the window, the terminal and a CSV file all show it.
 *
 * @param key its name in JSON and CSV
 * @param title its heading
 * @param basis what its shares are shares of
 * @param rows its rows
 */
public record StatisticsTable(String key, String title, String basis, List<Row> rows) {
  /**
   * One row.
   *
   * @param key its name in JSON and CSV
   * @param label its name for a reader
   * @param bits its size, in a table of bits
   * @param share from 0 to 1
   */
  public record Row(String key, String label, OptionalLong bits, double share) {
    /** Such as "12,480"; empty in a table of areas. */
    public String bitsText() {
      return bits.isPresent() ? String.format(Locale.ROOT, "%,d", bits.getAsLong()) : "";
    }

    /** Such as "12.5%". What is there at all never reads as nothing. */
    public String percent() {
      return share > 0 && share < 0.0005
          ? "<0.1%"
          : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
  }

  /** Such as "B126: 3,296 bits (412 bytes), mean QP 27.3". */
  public static String headline(CodingStatistics statistics) {
    long bits = statistics.totalBits();
    return String.format(
            Locale.ROOT, "%s: %,d bits (%,d bytes)", statistics.subject(), bits, bits / 8)
        + withQp(statistics, statistics.meanQp());
  }

  /** The tables that have any rows. */
  public static List<StatisticsTable> of(CodingStatistics statistics) {
    double totalBits = (double) Math.max(1, statistics.totalBits());
    return Stream.of(
            new StatisticsTable(
                "bits",
                "Bits by kind of syntax",
                "bits",
                rowsOf(
                    statistics.bits(),
                    (kind, bits) ->
                        new Row(
                            kind.key(),
                            statistics.terms().labelOf(kind),
                            OptionalLong.of(bits),
                            bits / totalBits))),
            new StatisticsTable(
                "types",
                "Bits by picture type",
                "bits",
                statistics.types().stream()
                    .filter(type -> statistics.pictureCount() > 1)
                    .map(
                        type ->
                            new Row(
                                type.type(),
                                labelOf(statistics, type),
                                OptionalLong.of(type.bits()),
                                type.bits() / totalBits))
                    .toList()),
            new StatisticsTable(
                "modes",
                "Modes",
                "area",
                rowsOf(
                    statistics.modes(),
                    (mode, share) -> ofArea(mode.label(), mode.label(), share))),
            new StatisticsTable(
                "references",
                "Use of each reference",
                "area",
                statistics.references().stream()
                    .map(use -> ofArea(use.label(), use.label(), use.share()))
                    .toList()),
            new StatisticsTable(
                "blockSizes",
                "Prediction block sizes",
                "area",
                rowsOf(
                    statistics.blockSizes(),
                    (size, share) -> ofArea(size, size.replace('x', '×'), share))),
            new StatisticsTable(
                "qp",
                "Luma " + statistics.terms().quantiser(),
                "area",
                rowsOf(
                    statistics.qps(),
                    (qp, share) ->
                        ofArea(qp.toString(), statistics.terms().quantiser() + " " + qp, share))))
        .filter(table -> !table.rows.isEmpty())
        .toList();
  }

  private static String labelOf(CodingStatistics statistics, CodingStatistics.TypeTotal type) {
    return String.format(Locale.ROOT, "%,d %s", type.pictures(), type.type())
        + withQp(statistics, type.meanQp());
  }

  private static String withQp(CodingStatistics statistics, OptionalDouble qp) {
    return qp.isPresent()
        ? String.format(
            Locale.ROOT, ", mean %s %.2f", statistics.terms().quantiser(), qp.getAsDouble())
        : "";
  }

  private static Row ofArea(String key, String label, double share) {
    return new Row(key, label, OptionalLong.empty(), share);
  }

  private static <K, V> List<Row> rowsOf(Map<K, V> values, BiFunction<K, V, Row> rows) {
    return values.entrySet().stream()
        .map(entry -> rows.apply(entry.getKey(), entry.getValue()))
        .toList();
  }
}
