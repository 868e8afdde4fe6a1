package org.refscope.codec.format.lab.decode;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;

/**
 * Gives a lab file as packets: a picture with its enhancement, a map, the end mark, or damaged
 * bytes.
 */
public final class LabPackets implements PacketSource {
  private final Path path;
  private final LabFile file;
  private final Track track;
  private LabFile.@Nullable Piece held;

  public LabPackets(Path path) {
    this.path = path;
    file = new LabFile(path);
    SequenceHeader.Video video = file.sequence().video();
    track =
        new Track(
            0,
            "lab",
            "lab",
            "",
            Presentation.rotated(video.rotationDegrees()),
            video.framesPerSecond(),
            0,
            false,
            video.appearance(),
            Track.Streams.ONE_VIDEO);
  }

  public SequenceHeader sequence() {
    return file.sequence();
  }

  @Override
  public Path file() {
    return path;
  }

  @Override
  public Track track() {
    return track;
  }

  @Override
  public boolean packetsAreVerbatim() {
    return true;
  }

  @Override
  public @Nullable Packet read() {
    LabFile.Piece piece = held != null ? held : file.next();
    held = null;
    if (piece == null) {
      return null;
    }
    Unit unit = piece.unit();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    if (unit != null) {
      data.writeBytes(unit.toBytes());
      held = unit.type() == Unit.Type.PICTURE ? file.next() : null;
    }
    Unit following = held == null ? null : held.unit();
    if (following != null && following.type() == Unit.Type.ENHANCEMENT) {
      data.writeBytes(following.toBytes());
      held = null;
    }
    int sizeBytes =
        unit == null ? (int) Math.min(Integer.MAX_VALUE, piece.sizeBytes()) : data.size();
    return new Packet(
        new Packet.Header(
            piece.positionBytes(),
            sizeBytes,
            Packet.UNKNOWN_TIME,
            Packet.UNKNOWN_TIME,
            0,
            false,
            false,
            unit == null,
            Packet.SideData.NONE),
        data.toByteArray());
  }

  @Override
  public void close() {
    file.close();
  }
}
