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
 * @param skippedPictures how many pictures the payloads' own count skips, if they have one
 */
public record Outage(
    Reception.Gap gap,
    int rowBefore,
    int rowAfter,
    boolean cutsEnd,
    boolean cutsStart,
    boolean withinFrame,
    OptionalInt skippedPictures) {
  public static final int NO_ROW = -1;

  private static final int PICTURE_ID_RANGE = 128;

  /** A transport stream is cut into packets with no regard to its pictures. */
  static Outage inTransportStream(Reception.Gap gap) {
    return new Outage(
        gap, gap.firstRow() - 1, gap.endRow(), true, false, false, OptionalInt.empty());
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
      if (before == NO_ROW || after == reception.rowCount()) {
        outages.add(
            new Outage(
                gap,
                before,
                after == reception.rowCount() ? NO_ROW : after,
                before != NO_ROW && marks && !reception.marker(before),
                false,
                false,
                OptionalInt.empty()));
        continue;
      }
      byte[] last = payloads.videoIn(before);
      byte[] next = payloads.videoIn(after);
      boolean unitIsOpen =
          format.split(last, reception.marker(before)).stream()
              .anyMatch(fragment -> !fragment.endsUnit());
      boolean cutsEnd = unitIsOpen || (marks && !reception.marker(before));
      boolean withinFrame =
          !reception.marker(before) && reception.timestamp(before) == reception.timestamp(after);
      outages.add(
          new Outage(
              gap,
              before,
              after,
              cutsEnd || withinFrame,
              withinFrame || !format.opensPicture(next),
              withinFrame,
              skipped(format.pictureId(last), format.pictureId(next))));
    }
    return outages;
  }

  private static OptionalInt skipped(OptionalInt before, OptionalInt after) {
    return before.isEmpty() || after.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(
            Math.max(0, Math.floorMod(after.getAsInt() - before.getAsInt(), PICTURE_ID_RANGE) - 1));
  }

  /** Whether the lost packets may have held pictures of which nothing came. */
  public boolean mayHideWholePictures() {
    int spare = gap.count() - (cutsEnd ? 1 : 0) - (cutsStart ? 1 : 0);
    boolean counted = skippedPictures.isPresent() && gap.count() < PICTURE_ID_RANGE;
    return !withinFrame && (counted ? skippedPictures.getAsInt() > 0 : spare > 0);
  }
}
