package org.refscope.codec.format.mpeg4;

import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Walks through the video packets of a VOP, and goes on at the next one after an error. */
final class PacketParser {
  /** Parses the macroblocks of one kind of VOP. */
  interface Macroblocks {

    /** Reads one, or a whole packet if that is partitioned, and returns the next address. */
    int read(int address);

    /** A video packet starts. */
    default void restart() {}
  }

  private final Vop vop;
  private final Macroblocks macroblocks;
  private final MacroblockReader reader;
  private final BitReader bits;
  private final int markerZeros;

  PacketParser(Vop vop, Macroblocks macroblocks) {
    this.vop = vop;
    this.macroblocks = macroblocks;
    reader = vop.reader;
    bits = reader.bits();
    int[] fCodes = vop.header.fCodes;
    markerZeros =
        15
            + (vop.header.kind == CodedFrame.Kind.B
                ? Math.max(2, Math.max(fCodes[0], fCodes[1]))
                : fCodes[0]);
  }

  void parse() {
    int count = reader.map().count();
    int address = 0;
    while (address < count) {
      try {
        address = macroblocks.read(followMarker(address));
      } catch (StreamException broken) {
        int next = recover(address);
        reader.fail(address, next, broken);
        address = next;
      }
    }
    if (bits.bitsLeft() > 0) {
      bits.skip(bits.bitsLeft());
      reader.noteOutside(BitKind.FRAMING);
    }
  }

  /** Reads the header of a video packet, if one starts here. Returns the next macroblock. */
  private int followMarker(int address) {
    int start = bits.positionBits();
    int stuffingBits = Byte.SIZE - start % Byte.SIZE;
    if (bits.bits(stuffingBits) == (1 << (stuffingBits - 1)) - 1) {
      int first = readMarker();
      // The last macroblocks of a B picture's packet may take no bits.
      if (first >= 0 && (first <= address || vop.header.kind != CodedFrame.Kind.B)) {
        readPacketHeader();
        return Math.max(first, address);
      }
    }
    bits.seek(start);
    return address;
  }

  /** Reads a resync marker and its macroblock_number; negative if none is here. */
  private int readMarker() {
    if (Integer.numberOfLeadingZeros(bits.peek32()) != markerZeros) {
      return -1;
    }
    bits.skip(markerZeros + 1);
    int first = bits.bits(ObjectLayer.bitsToCount(reader.map().count()));
    return first < reader.map().count() ? first : -1;
  }

  private void readPacketHeader() {
    vop.packet++;
    int quantiser = bits.bits(vop.layer.quantiserBits);
    vop.quantiser = quantiser == 0 ? vop.quantiser : quantiser;
    if (bits.bits(1) == 1) {
      // The header extension repeats the VOP's header.
      CodedFrame.Kind kind = vop.header.kind;
      VopHeader.VopTime.read(bits, vop.layer);
      bits.skip(2 + 3); // vop_coding_type and intra_dc_vlc_thr
      if (vop.header.trajectory.length > 0) {
        VopHeader.readTrajectory(bits, vop.layer);
      }
      int fCodeCount = kind == CodedFrame.Kind.I ? 0 : kind == CodedFrame.Kind.B ? 2 : 1;
      bits.skip(3 * fCodeCount);
    }
    reader.noteOutside(BitKind.HEADERS);
    macroblocks.restart();
  }

  /** Finds the next packet after a broken macroblock, and returns its first address. */
  private int recover(int broken) {
    bits.alignToByte();
    for (int position = bits.positionBits(); bits.bitsLeft() > 0; position += Byte.SIZE) {
      bits.seek(position);
      int first = readMarker();
      if (first > broken) {
        reader.beginData(bits);
        try {
          readPacketHeader();
          return first;
        } catch (StreamException alsoBroken) {
          bits.seek(position);
        }
      }
    }
    return reader.map().count();
  }
}
