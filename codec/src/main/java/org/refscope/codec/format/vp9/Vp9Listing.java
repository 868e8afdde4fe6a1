package org.refscope.codec.format.vp9;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.format.vp9.syntax.CompressedHeader;
import org.refscope.codec.format.vp9.syntax.Probabilities;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists a VP9 frame's two headers, and the superframe index if it is the last frame of one. */
final class Vp9Listing {
  private static final Glossary GLOSSARY = Glossary.beside(Vp9Listing.class);
  private static final int MAX_COMPRESSED_BYTES = 0xffff;

  private Vp9Listing() {}

  static List<SyntaxUnit> of(Picture picture, IndexedStream stream) {
    Location at = picture.location();
    Packet packet = stream.packet(at.firstPacket());
    byte[] frame = Superframe.frameOf(picture, stream);
    List<SyntaxUnit> units = new ArrayList<>();
    units.add(
        new UnitListing(frame, false, stream.positionOf(packet, at.firstByte()), GLOSSARY)
            .read(0, () -> readHeaders(frame, picture, stream))
            .finish("frame", "", "tile_data"));
    int indexStart = Superframe.of(packet.data()).dataEndByte();
    if (at.endByte() > indexStart) {
      byte[] index = Arrays.copyOfRange(packet.data(), indexStart, packet.data().length);
      units.add(
          new UnitListing(index, false, stream.positionOf(packet, indexStart), GLOSSARY)
              .read(0, () -> Superframe.list(BitReader.of(index)))
              .finish("superframe_index", "", UnitListing.REMAINING));
    }
    return units;
  }

  private static void readHeaders(byte[] frame, Picture picture, IndexedStream stream) {
    Vp9Header header = Vp9State.blankHeaderOf(picture, stream);
    BitReader bits =
        BitReader.of(frame, 0, Math.min(frame.length, Vp9Header.MAX_BYTES + MAX_COMPRESSED_BYTES));
    bits.structure("uncompressed_header", () -> header.read(bits));
    if (header.kind != FrameKind.SHOW_EXISTING) {
      bits.structure(
          "compressed_header",
          () -> new CompressedHeader(bits, header, Probabilities.defaults()).read());
    }
  }
}
