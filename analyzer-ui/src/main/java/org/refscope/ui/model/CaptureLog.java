package org.refscope.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.LossStories;
import org.refscope.codec.support.Search;

/**
 * A capture's packets and the receiver's requests as one list of lines, with the story of each
 * loss. A request stands after the last packet that came before it.
 */
public final class CaptureLog {
  private final VideoStream stream;
  private final CapturedPackets packets;
  private final LossStories stories;

  /** A row of the reception, or the complement of a request's number. */
  private final int[] lines;

  private final int[] rowOfRequest;
  private final int[] troubleLines;

  /** It reads the whole index, so keep it off the JavaFX thread. */
  CaptureLog(VideoStream stream, CapturedPackets packets) {
    this.stream = stream;
    this.packets = packets;
    stories = LossStories.of(stream);
    Reception reception = packets.reception();
    rowOfRequest =
        reception.feedback().stream()
            .mapToInt(request -> reception.rowAt(request.arrivalUs()))
            .toArray();
    Arrays.parallelPrefix(rowOfRequest, Math::max);
    lines = new int[reception.rowCount() + rowOfRequest.length];
    int request = 0;
    for (int row = 0; row < reception.rowCount(); row++) {
      lines[row + request] = row;
      for (; request < rowOfRequest.length && rowOfRequest[request] == row; request++) {
        lines[row + request + 1] = ~request;
      }
    }
    troubleLines =
        IntStream.range(0, lines.length)
            .filter(
                line -> lines[line] < 0 || reception.state(lines[line]) != Reception.State.RECEIVED)
            .toArray();
  }

  public VideoStream stream() {
    return stream;
  }

  public CapturedPackets packets() {
    return packets;
  }

  public Reception reception() {
    return packets.reception();
  }

  public LossStories stories() {
    return stories;
  }

  public int lineCount() {
    return lines.length;
  }

  /** How many lines are anything but a packet that simply came. */
  public int troubleCount() {
    return troubleLines.length;
  }

  public int troubleLine(int number) {
    return troubleLines[number];
  }

  /** The request on a line, if it is not a packet's. */
  public Optional<Feedback> requestOn(int line) {
    return lines[line] < 0
        ? Optional.of(reception().feedback().get(~lines[line]))
        : Optional.empty();
  }

  /** A line's own packet, or the one that its request follows. */
  public int rowOn(int line) {
    return lines[line] < 0 ? rowOfRequest[~lines[line]] : lines[line];
  }

  /** The picture that a line stands with. */
  public int pictureNear(int line) {
    return Math.min(packets.pictureFrom(rowOn(line)), stream.pictureCount() - 1);
  }

  /** The first line that stands with this picture or a later one. */
  public int firstLineOf(int picture) {
    return Search.firstWhere(lines.length, line -> pictureNear(line) >= picture);
  }

  /** Such as "NACK 52037–52040, 52043", or "lost". */
  public String stateOn(int line) {
    return requestOn(line)
        .map(
            request ->
                request.kind()
                    + (request.sequences().isEmpty() ? "" : " " + runsOf(request.sequences())))
        .orElseGet(() -> Words.hyphenated(reception().state(rowOn(line))));
  }

  private static String runsOf(List<Integer> numbers) {
    StringJoiner runs = new StringJoiner(", ");
    for (int first = 0, end = 1; end <= numbers.size(); end++) {
      if (end == numbers.size() || numbers.get(end) != numbers.get(end - 1) + 1) {
        runs.add(numbers.get(first) + (end - first > 1 ? "–" + numbers.get(end - 1) : ""));
        first = end;
      }
    }
    return runs.toString();
  }

  /** Empty for a lost packet. */
  public OptionalLong arrivalUsOn(int line) {
    if (lines[line] < 0) {
      return OptionalLong.of(reception().feedback().get(~lines[line]).arrivalUs());
    }
    return reception().state(lines[line]) == Reception.State.LOST
        ? OptionalLong.empty()
        : OptionalLong.of(reception().arrivalUs(lines[line]));
  }

  /** A line as a sentence. */
  public String describe(int line) {
    int row = rowOn(line);
    String when =
        arrivalUsOn(line).stream()
            .mapToObj(timeUs -> " at " + Words.seconds(timeUs))
            .findFirst()
            .orElse("");
    int picture = packets.pictureOf(row);
    return requestOn(line)
        .map(request -> stateOn(line) + when + ": the receiver " + request.kind().meaning() + ".")
        .orElseGet(
            () ->
                (reception().ssrc().isPresent()
                        ? "Packet " + reception().sequence(row)
                        : "Datagram")
                    + (picture == CapturedPackets.NONE
                        ? ""
                        : " of " + stream.index().names().of(picture))
                    + ": "
                    + stateOn(line)
                    + when
                    + ".");
  }
}
