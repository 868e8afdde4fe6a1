package org.refscope.codec.study.explain;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.LossStories;

/** Says how a picture of a capture arrived, and tells the losses that bear on it. */
public final class PacketSentences {
  private PacketSentences() {}

  /** Such as "It came in 3 packets (52001 to 52003), from 0.000 s to 0.001 s into the capture." */
  public static Optional<String> arrival(CapturedPackets packets, int picture, String subject) {
    Reception reception = packets.reception();
    int[] rows =
        IntStream.range(packets.firstRowOf(picture), packets.endRowOf(picture))
            .filter(reception::isUsed)
            .filter(row -> packets.pictureOf(row) != CapturedPackets.NONE)
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    LongSummaryStatistics timesUs =
        Arrays.stream(rows).mapToLong(reception::arrivalUs).summaryStatistics();
    long recovered =
        Arrays.stream(rows)
            .filter(row -> reception.state(row) == Reception.State.RECOVERED)
            .count();
    String numbers =
        " ("
            + reception.sequence(rows[0])
            + (rows.length > 1 ? " to " + reception.sequence(rows[rows.length - 1]) : "")
            + ")";
    String first = Words.seconds(timesUs.getMin());
    String last = Words.seconds(timesUs.getMax());
    return Optional.of(
        subject
            + " came in "
            + Words.counted(rows.length, "packet")
            + (reception.ssrc().isPresent() ? numbers : "")
            + ", "
            + (first.equals(last) ? first : "from " + first + " to " + last)
            + " into the capture"
            + (recovered == 0
                ? "."
                : "; "
                    + recovered
                    + " came only as "
                    + (recovered == 1 ? "a retransmission." : "retransmissions.")));
  }

  /** Nothing unless the stream is a capture. Waits for the whole index. */
  static List<String> of(VideoStream stream, int picture) {
    if (stream.capture().isEmpty()) {
      return List.of();
    }
    stream.index().awaitComplete();
    return Stream.concat(
            stream.capturedPackets().flatMap(packets -> arrival(packets, picture, "It")).stream(),
            LossStories.of(stream).about(picture).stream().map(story -> "Loss: " + story.text()))
        .toList();
  }
}
