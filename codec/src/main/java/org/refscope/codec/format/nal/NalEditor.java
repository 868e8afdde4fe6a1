package org.refscope.codec.format.nal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Cuts NAL units into a stream with start codes. Parameter sets outlive their pictures. */
public final class NalEditor implements Editor {
  private final IndexedStream stream;
  private final NalDialect dialect;

  /** Parameter sets that wait for the next picture that is kept. */
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();

  private byte[] latestWaiting = new byte[0];
  private int nextPacket;
  private final Deque<NalUnit> unread = new ArrayDeque<>();

  public NalEditor(IndexedStream stream, NalDialect dialect) {
    this.stream = stream;
    this.dialect = dialect;
  }

  @Override
  public String extension() {
    return dialect.extension();
  }

  @Override
  public String concealment() {
    return stream.depth() == Depth.BLOCKS
        ? "Refscope's decoder replaces a missing reference with "
            + dialect.standIn()
            + ", or with grey"
        : "FFmpeg conceals missing references";
  }

  @Override
  public void write(Cut cut, EditedFile out, DoubleConsumer progress) throws IOException {

    // In a raw or transport stream the configuration is only a copy of what the packets hold.
    String container = stream.track().container();
    if (!container.equals(stream.track().codec()) && !container.equals("mpegts")) {
      hold(dialect.configuration(stream.firstConfiguration()).parameterSets());
    }
    boolean started = false;
    for (int number = 0; number < stream.pictureCount(); number++) {
      progress.accept((double) number / stream.pictureCount());
      List<NalUnit> units = unitsUpToEndOf(stream.picture(number));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      if (cut.dropsPicture(number)) {
        hold(with(NalDialect.Role.PARAMETER_SET, units));
        with(NalDialect.Role.END_OF_SEQUENCE, units)
            .forEach(unit -> unit.writeWithLongStartCode(bytes));
        out.write(started ? bytes.toByteArray() : new byte[0]);
      } else {
        keep(units, cut.dropsEnhancement(number), bytes);
        out.writePicture(number, bytes.toByteArray());
        started = true;
      }
    }
  }

  private void keep(List<NalUnit> units, boolean baseOnly, ByteArrayOutputStream bytes) {
    for (NalUnit unit : units) {
      NalDialect.Role role = dialect.roleOf(unit);
      if (role != NalDialect.Role.DELIMITER && role != NalDialect.Role.END_OF_SEQUENCE) {
        bytes.writeBytes(waiting.toByteArray());
        waiting.reset();
        latestWaiting = new byte[0];
      }
      if (!baseOnly || role != NalDialect.Role.ENHANCEMENT) {
        unit.writeWithLongStartCode(bytes);
      }
    }
  }

  /** Sets that only repeat those held before them are left out. */
  private void hold(List<NalUnit> parameterSets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    parameterSets.forEach(unit -> unit.writeWithLongStartCode(bytes));
    if (bytes.size() > 0 && !Arrays.equals(bytes.toByteArray(), latestWaiting)) {
      latestWaiting = bytes.toByteArray();
      waiting.writeBytes(latestWaiting);
    }
  }

  private List<NalUnit> with(NalDialect.Role role, List<NalUnit> units) {
    return units.stream().filter(unit -> dialect.roleOf(unit) == role).toList();
  }

  /** The picture's units, and any that lie between it and the picture before. */
  private List<NalUnit> unitsUpToEndOf(Picture picture) {
    Location at = picture.location();
    List<NalUnit> units = new ArrayList<>();
    while (nextPacket <= at.lastPacket()) {
      units.addAll(unread);
      unread.clear();
      Packet packet = stream.packet(nextPacket++);
      hold(dialect.configuration(packet.header().sideData().configuration()).parameterSets());
      unread.addAll(NalSplitter.split(packet.data(), dialect.lengthSize(picture)));
    }
    while (!unread.isEmpty() && unread.element().end() <= at.endByte()) {
      units.add(unread.remove());
    }
    return units;
  }
}
