package org.refscope.codec.format.av1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Leb128;
import org.refscope.codec.format.av1.syntax.Metadata;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
final class Av1Listing {
  private static final Glossary GLOSSARY = Glossary.beside(Av1Listing.class);

  private final Av1State state;
  private @Nullable Tiles tiles;
  private int nextTile;

  private Av1Listing(Av1State state) {
    this.state = state;
  }

  static List<SyntaxUnit> of(Picture picture, IndexedStream stream) {
    Av1Listing listing = new Av1Listing(Av1State.of(picture));
    Packet packet = stream.packet(picture.location().firstPacket());
    List<Obu> own = new PictureObus(stream).of(picture);
    List<SyntaxUnit> units = new ArrayList<>();
    SequenceHeader sequence = listing.state.sequence;
    if (sequence != null
        && own.stream()
            .noneMatch(
                unit -> unit.type() == Obu.SEQUENCE_HEADER && unit.hasSamePayload(sequence.unit))) {
      units.add(listing.list(sequence.unit, Packet.UNKNOWN_POSITION, UnitListing.SENT_EARLIER));
    }
    int listed = Math.min(own.size(), UnitListing.MAX_UNITS);
    for (int i = 0; i < listed; i++) {
      Obu unit = own.get(i);
      String remark =
          i == listed - 1 && own.size() > listed
              ? UnitListing.moreFollow(own.size() - listed)
              : unit.fault();
      units.add(listing.list(unit, stream.positionOf(packet, unit.start()), remark));
    }
    return units;
  }

  private SyntaxUnit list(Obu unit, long offsetBytes, String remark) {
    byte[] bytes = Arrays.copyOfRange(unit.packet(), unit.start(), unit.end());
    boolean decoded =
        state.sequence == null
            || unit.type() == Obu.SEQUENCE_HEADER
            || state.sequence.decodes(unit);
    UnitListing listing =
        new UnitListing(bytes, false, offsetBytes, GLOSSARY)
            .read(
                0,
                () -> readHeader(BitReader.of(unit.packet(), unit.start(), unit.payloadStart())));
    if (decoded) {
      listing.read(8 * (unit.payloadStart() - unit.start()), () -> readPayload(unit));
    }
    String name = GLOSSARY.meaning("obu_type", unit.type());
    boolean hasTiles = unit.type() == Obu.FRAME || unit.type() == Obu.TILE_GROUP;
    return listing
        .as(decoded ? roleOf(unit) : SyntaxUnit.Role.OTHER_LAYER)
        .distinguishedBy(listing.bracketed("metadata_type"))
        .finish(
            (name.isEmpty() ? "reserved" : name) + " OBU",
            decoded ? remark : "not in operating point 0",
            hasTiles ? "tile_data" : UnitListing.REMAINING);
  }

  private static SyntaxUnit.Role roleOf(Obu unit) {
    return switch (unit.type()) {
      case Obu.SEQUENCE_HEADER -> SyntaxUnit.Role.PARAMETER_SET;
      case Obu.METADATA -> SyntaxUnit.Role.METADATA;
      case Obu.PADDING -> SyntaxUnit.Role.FILLER;
      default -> SyntaxUnit.Role.PICTURE;
    };
  }

  private static void readHeader(BitReader bits) {
    boolean hasSize =
        bits.within(
            "obu_header",
            () -> {
              bits.fields("obu_forbidden_bit obu_type:4");
              boolean extended = bits.flag("obu_extension_flag");
              boolean sized = bits.flag("obu_has_size_field");
              bits.flag("obu_reserved_1bit");
              if (extended) {
                bits.fields("temporal_id:3 spatial_id:2 extension_header_reserved_3bits:3");
              }
              return sized;
            });
    if (hasSize) {
      Leb128.read(bits, "obu_size");
    }
  }

  private void readPayload(Obu unit) {
    switch (unit.type()) {
      case Obu.SEQUENCE_HEADER -> SequenceHeader.read(unit);
      case Obu.METADATA -> Metadata.read(unit.headerBits());
      case Obu.FRAME, Obu.FRAME_HEADER, Obu.REDUNDANT_FRAME_HEADER -> readFrame(unit);
      case Obu.TILE_GROUP -> readTiles(unit, 0);
      default -> {}
    }
  }

  private void readFrame(Obu unit) {
    if (state.sequence == null) {
      throw new StreamException("no sequence header has come");
    }
    FrameHeader header = new FrameHeader(unit, state.sequence, state.slots);
    header.read();
    tiles = header.tools == null ? null : header.tools.tiles;
    if (unit.type() == Obu.FRAME) {
      readTiles(unit, header.sizeBytes);
    }
  }

  private void readTiles(Obu unit, int skipBytes) {
    if (tiles != null) {
      nextTile = tiles.readGroup(unit, skipBytes, nextTile);
    }
  }
}
