package org.refscope.app.command;

import java.util.List;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a row for each picture. */
@Command(description = "Prints each picture's type, orders, lists and buffer.")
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

  @Option(
      names = "--format",
      paramLabel = "table|jsonl|csv",
      description = "The output format (default: table).")
  private RowFormat format = RowFormat.TABLE;

  PicturesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    StreamIndex index = wholeIndex(stream);
    RowFormat.Rows rows = number -> PictureFields.of(stream, index.picture(number));
    List<String> columns = index.picture(0).buffer() instanceof SlotStep ? SLOT_COLUMNS : COLUMNS;
    format.print(terminal, rows.fieldsOf(0).keySet(), columns, index.pictureCount(), rows);
  }
}
