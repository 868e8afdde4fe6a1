package org.refscope.codec.input.capture.rtp;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.FileWindow;

/**
 * Joins payloads into frames. A unit that loses a fragment keeps what came before the loss, so that
 * its header still tells what the picture does to the buffer. Use it from one thread at a time.
 */
public final class Depacketizer {
  /** A sender that never ends a frame gets an end here. */
  private static final int MAX_FRAME_BYTES = 64 << 20;

  private static final int MAX_FRAME_ROWS = 1 << 17;

  /**
   * The packets of one timestamp, up to a marker.
   *
   * @param rows the rows that hold its video
   * @param offsets where each of those starts in the bytes
   * @param endRow the row after it
   * @param bytes what a decoder takes; none if no unit's start came
   * @param opensStream whether decoding can start with it
   */
  @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared or changed.
  public record Joined(int[] rows, int[] offsets, int endRow, byte[] bytes, boolean opensStream) {}

  /** Where a row's first byte went. */
  private record Mark(int row, int unit, int offsetBytes) {}

  private final Reception reception;
  private final Coding coding;
  private final FileWindow file;

  public Depacketizer(Reception reception, Coding coding, FileWindow file) {
    this.reception = reception;
    this.coding = coding;
    this.file = file;
  }

  /** A row's video; no bytes if it is lost or a duplicate, or holds padding or anything else. */
  public byte[] videoIn(int row) {
    return reception.isUsed(row) && coding.mayHoldVideo(reception.payloadType(row))
        ? coding.videoIn(reception.payloadType(row), reception.payload(row, file))
        : new byte[0];
  }

  /** The first frame from a row on; null if there is none. */
  public @Nullable Joined join(int firstRow) {
    List<ByteArrayOutputStream> units = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    ByteArrayOutputStream open = null;
    long sizeBytes = 0;
    boolean ended = false;
    boolean hasLoss = false;
    int row = firstRow;
    for (; row < reception.rowCount() && !ended; row++) {
      if (reception.state(row) == Reception.State.LOST) {
        open = null;
        hasLoss |= !marks.isEmpty();
      }
      byte[] video = videoIn(row);
      if (video.length == 0) {
        continue;
      }
      if (!marks.isEmpty() && reception.timestamp(row) != reception.timestamp(marks.get(0).row)) {
        break;
      }
      List<Fragment> fragments = coding.format().split(video, reception.marker(row));
      marks.add(
          fragments.isEmpty() || !fragments.get(0).startsUnit()
              ? new Mark(
                  row, units.size() - 1, units.isEmpty() ? 0 : units.get(units.size() - 1).size())
              : new Mark(row, units.size(), 0));
      for (Fragment fragment : fragments) {
        if (fragment.startsUnit()) {
          open = new ByteArrayOutputStream(fragment.bytes().length);
          units.add(open);
        }
        if (open != null) {
          open.writeBytes(fragment.bytes());
        }
        open = fragment.endsUnit() ? null : open;
      }
      open = fragments.isEmpty() || reception.isCut(row) ? null : open;
      sizeBytes += video.length + (long) Long.SIZE * fragments.size();
      ended =
          (reception.marker(row) && open == null)
              || sizeBytes > MAX_FRAME_BYTES
              || marks.size() == MAX_FRAME_ROWS;
    }
    List<byte[]> joined = units.stream().map(ByteArrayOutputStream::toByteArray).toList();

    return marks.isEmpty()
        ? null
        : frame(hasLoss ? coding.format().afterLoss(joined) : joined, marks, row);
  }

  private Joined frame(List<byte[]> units, List<Mark> marks, int endRow) {
    PayloadFormat format = coding.format();
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream(units.stream().mapToInt(unit -> unit.length + Long.BYTES).sum());
    int[] starts = new int[units.size() + 1];
    for (int unit = 0; unit < units.size(); unit++) {
      if (units.get(unit).length > 0) {
        bytes.writeBytes(format.framed(units.get(unit), bytes.size() == 0));
      }
      starts[unit + 1] = bytes.size();
    }
    bytes.writeBytes(format.trailer(units));
    int[] offsets =
        marks.stream()
            .mapToInt(
                mark ->
                    mark.unit < 0
                        ? 0
                        : Math.max(
                            0,
                            Math.min(
                                starts[mark.unit] + mark.offsetBytes, starts[mark.unit + 1] - 1)))
            .toArray();
    return new Joined(
        marks.stream().mapToInt(Mark::row).toArray(),
        offsets,
        endRow,
        bytes.toByteArray(),
        units.stream().anyMatch(unit -> unit.length > 0 && format.opensStream(unit)));
  }
}
