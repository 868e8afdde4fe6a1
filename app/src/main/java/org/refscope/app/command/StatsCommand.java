package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.Census;
import org.refscope.codec.study.statistics.CodingStatistics;
import org.refscope.codec.study.statistics.StatisticsTable;
import org.refscope.ui.export.Csv;
import org.refscope.ui.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the statistics of a picture or of the stream. */
@Command(
    description =
        "Counts bits by kind of syntax, modes, block sizes, QP and the use of each reference.")
final class StatsCommand extends StreamCommand {
  @Option(
      names = "--picture",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "One picture, by decode number or name (default: the whole stream).")
  private @Nullable TypedPicture chosen;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The format (default: text).")
  private TableFormat format = TableFormat.TEXT;

  StatsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    Integer picture = chosen == null ? null : requirePicture(stream, chosen).number();
    CodingStatistics statistics = measure(stream, picture);
    switch (format) {
      case TEXT -> printText(statistics);
      case CSV -> printCsv(statistics);
      case JSON -> terminal.println(Json.of(fieldsOf(statistics, picture)));
    }
  }

  private CodingStatistics measure(VideoStream stream, @Nullable Integer picture) {
    if (picture != null) {
      return Census.ofPicture(stream, stream.newBlockAnalyzer(), picture);
    }
    try (Progress progress = terminal.progress("Counting")) {
      return Census.ofStream(stream, progress::set, () -> false);
    }
  }

  private void printText(CodingStatistics statistics) {
    terminal.println(StatisticsTable.headline(statistics));
    statistics.notes().forEach(note -> terminal.println(Terminal.printable(note)));
    for (StatisticsTable table : StatisticsTable.of(statistics)) {
      terminal.println("");
      terminal.println(table.title() + " (share of the " + table.basis() + ")");
      for (StatisticsTable.Row row : table.rows()) {
        terminal.println(
            String.format(
                    Locale.ROOT, "  %-28s %7s %15s", row.label(), row.percent(), row.bitsText())
                .stripTrailing());
      }
    }
  }

  private void printCsv(CodingStatistics statistics) {
    terminal.println("table,name,bits,share");
    for (StatisticsTable table : StatisticsTable.of(statistics)) {
      for (StatisticsTable.Row row : table.rows()) {
        String bits = row.bits().isPresent() ? String.valueOf(row.bits().getAsLong()) : "";
        terminal.println(
            String.format(
                Locale.ROOT, "%s,%s,%s,%.9f", table.key(), Csv.cell(row.key()), bits, row.share()));
      }
    }
    statistics.notes().forEach(note -> terminal.tell("note: " + note));
  }

  private static Map<String, @Nullable Object> fieldsOf(
      CodingStatistics statistics, @Nullable Integer picture) {
    boolean hasBlocks = !statistics.modes().isEmpty();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("picture", picture);
    fields.put("name", picture == null ? null : statistics.subject());
    fields.put("pictures", statistics.pictureCount());
    fields.put("totalBits", statistics.totalBits());
    fields.put("bits", renamed(statistics.bits(), BitKind::key));
    Map<String, Object> types = new LinkedHashMap<>();
    statistics.types().forEach(type -> types.put(type.type(), fieldsOf(type)));
    fields.put("types", types);
    fields.put("modes", hasBlocks ? renamed(statistics.modes(), BlockMode::label) : null);
    fields.put("blockSizes", hasBlocks ? statistics.blockSizes() : null);
    fields.put("qp", hasBlocks ? statistics.qps() : null);
    fields.put("meanQp", orNull(statistics.meanQp()));
    fields.put(
        "references",
        hasBlocks ? statistics.references().stream().map(StatsCommand::fieldsOf).toList() : null);
    fields.put("notes", statistics.notes());
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(CodingStatistics.TypeTotal type) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("pictures", type.pictures());
    fields.put("bits", type.bits());
    fields.put("meanQp", orNull(type.meanQp()));
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(CodingStatistics.ReferenceUse use) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("list", use.list());
    fields.put("index", use.index());
    fields.put("longTerm", use.longTerm());
    fields.put("picture", use.picture().isPresent() ? use.picture().getAsInt() : null);
    fields.put("share", use.share());
    return fields;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static <K, V> Map<String, V> renamed(Map<K, V> values, Function<K, String> names) {
    Map<String, V> named = new LinkedHashMap<>();
    values.forEach((key, value) -> named.put(names.apply(key), value));
    return named;
  }
}
