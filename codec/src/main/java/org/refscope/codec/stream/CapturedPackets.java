package org.refscope.codec.stream;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.refscope.codec.input.capture.CapturedTrack;
import org.refscope.codec.input.capture.Outage;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;

/** The packets of a capture beside the pictures that they hold. It is made from a whole index. */
public final class CapturedPackets {
  public static final int NONE = CapturedTrack.NO_PICTURE;

  private final Reception reception;
  private final List<Outage> outages;
  private final int[] pictureOfRow;
  private final int[] firstRows;
  private final int[] endRows;
  private final int[] markedPictures;

  CapturedPackets(CapturedTrack track, StreamIndex index) {
    reception = track.reception();
    outages = track.outages();
    int pictureCount = index.pictureCount();
    Location[] locations =
        IntStream.range(0, pictureCount)
            .mapToObj(number -> index.picture(number).location())
            .toArray(Location[]::new);
    pictureOfRow = new int[reception.rowCount()];
    for (int row = 0; row < pictureOfRow.length; row++) {
      pictureOfRow[row] =
          reception.isUsed(row)
              ? track.pictureOf(row, pictureCount, number -> locations[number])
              : NONE;
    }
    if (track.transportStream().isEmpty()) {
      dropOtherTimestamps();
      outages.forEach(this::placeLostRows);
    }
    // A duplicate goes with its first copy, whatever its own header says.
    for (int row = 0; row < pictureOfRow.length; row++) {
      if (isDuplicate(row)) {
        pictureOfRow[row] = pictureOfRow[row - 1];
      }
    }
    firstRows = new int[pictureCount];
    endRows = new int[pictureCount];
    markedPictures = new int[pictureOfRow.length];
    int next = pictureCount;
    for (int row = pictureOfRow.length - 1; row >= 0; row--) {
      if (pictureOfRow[row] != NONE) {
        next = pictureOfRow[row];
        firstRows[next] = row;
        endRows[next] = Math.max(endRows[next], row + 1);
      }
      markedPictures[row] = next;
    }
    // A picture that starts no packet lies in the last one of the picture before it.
    for (int picture = 1; picture < pictureCount; picture++) {
      if (endRows[picture] == 0) {
        endRows[picture] = endRows[picture - 1];
        firstRows[picture] = firstCopyOf(Math.max(0, endRows[picture] - 1));
      }
    }
  }

  public Reception reception() {
    return reception;
  }

  public List<Outage> outages() {
    return outages;
  }

  /** {@link #NONE} if it holds no picture of the index, or if that cannot be known. */
  public int pictureOf(int row) {
    return row == Outage.NO_ROW ? NONE : pictureOfRow[row];
  }

  /** Its own picture, or else the next one; the count of pictures if none follows. */
  public int pictureFrom(int row) {
    return markedPictures[row];
  }

  public int firstRowOf(int picture) {
    return firstRows[picture];
  }

  public int endRowOf(int picture) {
    return endRows[picture];
  }

  /** The picture that an outage hits first, or else the one that follows it. */
  private int pictureAt(Outage outage) {
    return outage.cutsEnd() && pictureOf(outage.rowBefore()) != NONE
        ? pictureOf(outage.rowBefore())
        : pictureFrom(outage.gap().firstRow());
  }

  /** Such as "52037" or "52037–52040". */
  private String sequencesOf(Reception.Gap gap) {
    return reception.sequence(gap.firstRow())
        + (gap.count() == 1 ? "" : "–" + reception.sequence(gap.endRow() - 1));
  }

  public Problem problemOf(Outage outage) {
    Reception.Gap gap = outage.gap();
    return problemAt(
        pictureAt(outage),
        gap.endRow(),
        Rule.PACKET_LOSS,
        (gap.count() == 1 ? "RTP packet " : "RTP packets ") + sequencesOf(gap) + " never arrived");
  }

  /** Each loss, each picture that the snap length has cut, and each jump of the numbers. */
  void report(Consumer<Problem> problems) {
    outages.stream().map(this::problemOf).forEach(problems);
    IntStream.range(0, reception.rowCount())
        .filter(row -> reception.isUsed(row) && reception.isCut(row))
        .forEach(
            row ->
                problems.accept(
                    problemAt(
                        pictureFrom(row),
                        row,
                        Rule.DAMAGED_FILE,
                        "the capture's snap length has cut a packet of "
                            + reception.sentBytes(row)
                            + " bytes")));
    reception
        .restarts()
        .forEach(
            row ->
                problems.accept(
                    problemAt(
                        pictureFrom(row),
                        row,
                        Rule.SEQUENCE_JUMP,
                        "the RTP sequence numbers jump from "
                            + reception.sequence(row - 1)
                            + " to "
                            + reception.sequence(row))));
  }

  private Problem problemAt(int picture, int row, Rule rule, String message) {
    return new Problem(
        Math.max(0, Math.min(picture, firstRows.length - 1)),
        reception.positionBytes(row),
        rule,
        message);
  }

  private boolean isDuplicate(int row) {
    return reception.state(row) == Reception.State.DUPLICATE;
  }

  private int firstCopyOf(int row) {
    int first = row;
    while (isDuplicate(first)) {
      first--;
    }
    return first;
  }

  /** Parameter sets go with the next picture, even where their own has lost its header. */
  private void dropOtherTimestamps() {
    int lastRow = Outage.NO_ROW;
    for (int row = pictureOfRow.length - 1; row >= 0; row--) {
      if (pictureOfRow[row] != pictureOf(lastRow)) {
        lastRow = pictureOfRow[row] == NONE ? lastRow : row;
      } else if (lastRow != Outage.NO_ROW
          && reception.timestamp(row) != reception.timestamp(lastRow)) {
        pictureOfRow[row] = NONE;
      }
    }
  }

  /** Between two pictures, only the outermost lost packets are sure to be theirs. */
  private void placeLostRows(Outage outage) {
    Reception.Gap gap = outage.gap();
    int before = pictureOf(outage.rowBefore());
    int after = pictureOf(outage.rowAfter());
    if (outage.withinFrame() && before == after) {
      Arrays.fill(pictureOfRow, gap.firstRow(), gap.endRow(), before);
    } else if (!outage.withinFrame()) {
      pictureOfRow[gap.endRow() - 1] = outage.cutsStart() ? after : NONE;
      pictureOfRow[gap.firstRow()] = outage.cutsEnd() ? before : pictureOfRow[gap.firstRow()];
    }
  }
}
