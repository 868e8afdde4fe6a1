package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a row for each packet of a capture's stream, or for each of the receiver's requests. */
@Command(description = "Prints each packet of a capture's video stream, and each that never came.")
final class PacketsCommand extends StreamCommand {
  @Option(
      names = "--format",
      paramLabel = "table|jsonl|csv",
      description = "The output format (default: table).")
  private RowFormat format = RowFormat.TABLE;

  @Option(
      names = "--feedback",
      description = "Print the receiver's NACK, PLI and FIR messages instead.")
  private boolean feedback;

  PacketsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    if (stream.capture().isEmpty()) {
      throw new InputException(
          stream.file(),
          "it is no packet capture (pcap, pcapng or rtpdump); 'refscope pictures' lists its pictures");
    }
    PictureNames names = wholeIndex(stream).names();
    CapturedPackets packets =
        stream
            .capturedPackets()
            .orElseThrow(
                () ->
                    new InputException(
                        stream.file(), "its index is incomplete; 'refscope check' tells why"));
    Reception reception = packets.reception();
    if (feedback) {
      List<String> columns = List.of("arrivalUs", "kind", "sequences");
      List<Feedback> requests = reception.feedback();
      format.print(terminal, columns, columns, requests.size(), row -> fieldsOf(requests.get(row)));
    } else {
      List<String> columns = List.copyOf(fieldsOf(packets, names, 0).keySet());
      format.print(
          terminal, columns, columns, reception.rowCount(), row -> fieldsOf(packets, names, row));
    }
  }

  private static Map<String, @Nullable Object> fieldsOf(Feedback request) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("arrivalUs", request.arrivalUs());
    fields.put("kind", request.kind().name());
    fields.put("sequences", request.sequences());
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(
      CapturedPackets packets, PictureNames names, int row) {
    Reception reception = packets.reception();
    boolean came = reception.state(row) != Reception.State.LOST;
    boolean isRtp = reception.ssrc().isPresent();
    int picture = packets.pictureOf(row);
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("sequence", isRtp ? reception.sequence(row) : null);
    fields.put("timestamp", isRtp && came ? reception.timestamp(row) : null);
    fields.put("arrivalUs", came ? reception.arrivalUs(row) : null);
    fields.put("bytes", came ? reception.sentBytes(row) : null);
    fields.put("picture", picture == CapturedPackets.NONE ? null : picture);
    fields.put("state", Words.hyphenated(reception.state(row)));
    fields.put("name", picture == CapturedPackets.NONE ? null : names.of(picture));
    fields.put("marker", (isRtp && came) ? reception.marker(row) : null);
    return fields;
  }
}
