package org.refscope.codec.input.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refscope.codec.input.capture.rtp.Depacketizer;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.input.capture.rtp.Reception;

/**
 * A run of lost packets, and what the packets around it tell of its content.
 *
 * @param gap the lost rows
 * @param rowBefore the last row before them that holds video, or {@link #NO_ROW}
 * @param rowAfter the first one after them, or {@link #NO_ROW}
 * @param cutsEnd whether the picture before has lost its end
 * @param cutsStart whether the picture after has lost its start
 * @param withinFrame whether both rows belong to one frame
 * @param skippedPictures how many pictures the payloads' own count skips, if it can tell
 * @param mayHideWholePictures whether they may have held pictures of which nothing came
 */
public record Outage(
    Reception.Gap gap,
    int rowBefore,
    int rowAfter,
    boolean cutsEnd,
    boolean cutsStart,
    boolean withinFrame,
    OptionalInt skippedPictures,
    boolean mayHideWholePictures) {
  public static final int NO_ROW = -1;

  private static final int PICTURE_ID_RANGE = 128;

  /** A transport stream is cut into packets with no regard to its pictures. */
  static Outage inTransportStream(Reception.Gap gap) {
    return new Outage(
        gap, gap.firstRow() - 1, gap.endRow(), true, false, false, OptionalInt.empty(), true);
  }

  static List<Outage> allOf(Reception reception, Depacketizer payloads, PayloadFormat format) {
    boolean marks =
        IntStream.range(0, reception.rowCount())
            .anyMatch(row -> reception.isUsed(row) && reception.marker(row));
    List<Outage> outages = new ArrayList<>();
    int before = NO_ROW;
    int after = NO_ROW;
    int searched = 0;
    for (Reception.Gap gap : reception.gaps()) {
      for (int row = gap.firstRow() - 1; row >= searched; row--) {
        if (payloads.videoIn(row).length > 0) {
          before = row;
          break;
        }
      }
      searched = gap.endRow();
      after = Math.max(after, gap.endRow());
      while (after < reception.rowCount() && payloads.videoIn(after).length == 0) {
        after++;
      }
      outages.add(
          before == NO_ROW || after == reception.rowCount()
              ? atEdge(
                  gap,
                  before,
                  after == reception.rowCount() ? NO_ROW : after,
                  before != NO_ROW && marks && !reception.marker(before))
              : between(gap, before, after, marks, reception, payloads, format));
    }
    return outages;
  }

  private static Outage atEdge(Reception.Gap gap, int before, int after, boolean cutsEnd) {
    return new Outage(
        gap,
        before,
        after,
        cutsEnd,
        false,
        false,
        OptionalInt.empty(),
        gap.count() > (cutsEnd ? 1 : 0));
  }

  /** {@code marks} is whether the sender marks the end of each frame. */
  private static Outage between(
      Reception.Gap gap,
      int before,
      int after,
      boolean marks,
      Reception reception,
      Depacketizer payloads,
      PayloadFormat format) {
    byte[] last = payloads.videoIn(before);
    byte[] next = payloads.videoIn(after);
    boolean marked = reception.marker(before);
    boolean withinFrame = !marked && reception.timestamp(before) == reception.timestamp(after);
    boolean cutsEnd =
        withinFrame
            || (marks && !marked)
            || format.split(last, marked).stream().anyMatch(fragment -> !fragment.endsUnit());
    boolean cutsStart = withinFrame || !format.opensPicture(next);
    OptionalInt skipped =
        gap.count() < PICTURE_ID_RANGE
            ? skipped(format.pictureId(last), format.pictureId(next))
            : OptionalInt.empty();
    int sparePackets = gap.count() - (cutsEnd ? 1 : 0) - (cutsStart ? 1 : 0);
    return new Outage(
        gap,
        before,
        after,
        cutsEnd,
        cutsStart,
        withinFrame,
        skipped,
        !withinFrame && skipped.orElse(sparePackets) > 0);
  }

  private static OptionalInt skipped(OptionalInt before, OptionalInt after) {
    return before.isEmpty() || after.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(
            Math.max(0, Math.floorMod(after.getAsInt() - before.getAsInt(), PICTURE_ID_RANGE) - 1));
  }
}
