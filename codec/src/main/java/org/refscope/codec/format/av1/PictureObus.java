package org.refscope.codec.format.av1;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.av1.decode.CodedFrame;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;

/** Reads the units of indexed pictures back from their packets. */
final class PictureObus {
  private final CodedPictures stream;
  private final boolean annexB;
  private int latestPacket = -1;
  private List<Obu> latestUnits = List.of();

  PictureObus(IndexedStream stream) {
    this(stream, ObuFile.isAnnexB(stream.track()));
  }

  PictureObus(CodedPictures stream, boolean annexB) {
    this.stream = stream;
    this.annexB = annexB;
  }

  List<Obu> of(Picture picture) {
    Location at = picture.location();
    if (at.firstPacket() != latestPacket) {
      latestUnits = ObuSplitter.split(stream.packet(at.firstPacket()).data(), annexB);
      latestPacket = at.firstPacket();
    }
    return latestUnits.stream()
        .filter(unit -> unit.start() >= at.firstByte() && unit.start() < at.endByte())
        .toList();
  }

  /** Its header and its tile groups. */
  List<Obu> ofFrame(Picture picture) {
    SequenceHeader sequence = requireNonNull(Av1State.of(picture).sequence);
    return of(picture).stream()
        .filter(unit -> unit.fault().isEmpty() && sequence.decodes(unit))
        .dropWhile(unit -> !unit.startsFrame())
        .filter(unit -> unit.startsFrame() || unit.type() == Obu.TILE_GROUP)
        .toList();
  }

  /** For a picture that the scanner has found whole. */
  CodedFrame read(Picture picture) {
    Av1State state = Av1State.of(picture);
    List<Obu> units = ofFrame(picture);
    FrameHeader header = new FrameHeader(units.get(0), requireNonNull(state.sequence), state.slots);
    header.read();
    List<Tiles.Data> tiles = new ArrayList<>();
    Tiles grid = requireNonNull(header.tools).tiles;
    for (Obu unit : units) {
      // The scanner has reported any stray tile group that follows the last tile.
      if (unit.type() != Obu.FRAME_HEADER && tiles.size() < grid.count()) {
        grid.readGroup(
            unit, unit.type() == Obu.FRAME ? header.sizeBytes : 0, tiles.size(), tiles::add);
      }
    }
    return new CodedFrame(picture, header, tiles);
  }
}
