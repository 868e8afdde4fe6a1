package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * Gives the {@link Outline}s of a lab file's packets: a picture with its enhancement, a map, the
 * end mark, or damaged bytes. Going by maps, it steps from each map to the next and takes the
 * pictures between from their entries. Elsewhere it reads the pictures' headers, and no more.
 */
public final class LabPackets implements PacketSource {
  private final LabFile file;
  private final Reading reading;
  private final Track track;
  private final Deque<Packet> ready = new ArrayDeque<>();
  private long position;

  /** The piece at {@link #position}, if it has been read already. */
  private LabFile.@Nullable Piece held;

  /** The file stays the caller's to close. */
  LabPackets(LabFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
    position = file.firstUnitBytes();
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
    return file.path();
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
    if (!ready.isEmpty()) {
      return ready.remove();
    }
    LabFile.Piece piece = held != null ? held : file.headAt(position);
    held = null;
    if (piece == null) {
      return null;
    }
    position = piece.endBytes();
    Unit head = piece.unit();
    if (head == null) {
      return packet(piece.positionBytes(), piece.sizeBytes(), null);
    }
    if (piece.is(Unit.Type.PICTURE)) {
      held = file.headAt(position);
      if (held != null && held.is(Unit.Type.ENHANCEMENT)) {
        position = held.endBytes();
        held = null;
      }
      return picture(
          piece.positionBytes(),
          (int) piece.sizeBytes(),
          position - piece.positionBytes(),
          headerOf(piece));
    }
    Unit unit =
        piece.is(Unit.Type.MAP)
            ? requireNonNull(file.withPayload(piece, Unit.MAX_PAYLOAD_BYTES).unit())
            : head;
    if (piece.is(Unit.Type.MAP) && reading.byMaps() && sequence().mapsHoldHeaders()) {
      passOverPicturesOf(unit);
    }
    return packet(
        piece.positionBytes(),
        piece.sizeBytes(),
        new Outline(unit.type(), (int) piece.sizeBytes(), unit.payload()));
  }

  @Override
  public void close() {}

  /** A map is trusted only if the next one, or the end mark, is where it says: a cut moves that. */
  private void passOverPicturesOf(Unit unit) {
    StoredMap map;
    try {
      map = MapSyntax.read(unit, sequence());
    } catch (StreamException damaged) {
      // The scanner reports it, and the headers take its place.
      return;
    }
    LabFile.Piece next = file.intactHeadAt(position + map.pictureBytes());
    if (next == null
        || !(next.is(Unit.Type.MAP) || next.is(Unit.Type.END))
        || map.pictures().stream()
            .anyMatch(entry -> requireNonNull(entry.copy()).baseBytes() <= Unit.MIN_BYTES)) {
      return;
    }
    for (StoredMap.Entry entry : map.pictures()) {
      StoredMap.Copy copy = requireNonNull(entry.copy());
      ready.add(picture(position, copy.baseBytes(), entry.sizeBytes(), copy.header().toBytes()));
      position += entry.sizeBytes();
    }
    held = next;
  }

  /** Nearly every header ends within what its check byte covers; one that does not is read on. */
  private byte[] headerOf(LabFile.Piece piece) {
    byte[] start = requireNonNull(piece.unit()).payload();
    try {
      return PictureHeader.read(BitReader.of(start), sequence()).toBytes();
    } catch (StreamException longOrDamaged) {
      return requireNonNull(file.withPayload(piece, PictureHeader.MAX_BYTES).unit()).payload();
    }
  }

  private Packet picture(long at, int baseBytes, long sizeBytes, byte[] header) {
    return packet(
        at,
        reading.baseLayerOnly() ? baseBytes : sizeBytes,
        new Outline(Unit.Type.PICTURE, baseBytes, header));
  }

  private static Packet packet(long at, long sizeBytes, @Nullable Outline outline) {
    return new Packet(
        new Packet.Header(
            at,
            (int) Math.min(Integer.MAX_VALUE, sizeBytes),
            Packet.UNKNOWN_TIME,
            Packet.UNKNOWN_TIME,
            0,
            false,
            false,
            outline == null,
            Packet.SideData.NONE),
        outline == null ? new byte[0] : outline.toBytes());
  }
}
