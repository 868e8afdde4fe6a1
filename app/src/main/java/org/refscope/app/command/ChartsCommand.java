package org.refscope.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.Series;
import org.refscope.codec.study.statistics.StreamSeries;
import org.refscope.ui.export.Table;
import org.refscope.ui.export.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures behind the window's charts. */
@Command(description = "Gives bit rate, QP and buffer fullness for each picture.")
final class ChartsCommand extends StreamCommand {
  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "The format (default: text).")
  private TableFormat format = TableFormat.TEXT;

  @Option(names = "--no-qp", description = "Leave out QP, which needs every block parsed.")
  private boolean withoutQp;

  ChartsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    StreamIndex index = wholeIndex(stream);
    List<Series> series = new ArrayList<>(StreamSeries.ofHeaders(stream));
    if (!withoutQp) {
      try (Progress progress = terminal.progress("Parsing")) {
        StreamSeries.quantisers(stream, (soFar, share) -> progress.set(share))
            .ifPresent(series::add);
      }
    }
    Table table = Tables.ofPictures(index, series);
    Stream<String> lines =
        switch (format) {
          case TEXT -> table.textLines();
          case CSV -> table.csvLines();
          case JSON -> table.jsonLines();
        };
    lines.forEach(terminal::println);
  }
}
