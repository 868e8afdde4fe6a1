package org.refscope.codec.format.lab.decode;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.model.Packet;

/** What the scanner is given of a packet in place of its bytes. */
final class Outline {
  final Unit.Type type;

  /** The size of its first unit; the rest of a picture's packet is its enhancement. */
  final int unitBytes;

  /** A map's whole payload, or the start of another's; a picture's holds its header. */
  final byte[] payload;

  Outline(Unit.Type type, int unitBytes, byte[] payload) {
    this.type = type;
    this.unitBytes = unitBytes;
    this.payload = payload;
  }

  @SuppressWarnings("EnumOrdinal") // These bytes never leave the program.
  static Outline of(Packet packet) {
    ByteBuffer in = ByteBuffer.wrap(packet.data());
    Unit.Type type = Unit.Type.values()[in.get()];
    int unitBytes = in.getInt();
    return new Outline(
        type, unitBytes, Arrays.copyOfRange(packet.data(), in.position(), in.limit()));
  }

  @SuppressWarnings("EnumOrdinal") // These bytes never leave the program.
  byte[] toBytes() {
    return ByteBuffer.allocate(1 + Integer.BYTES + payload.length)
        .put((byte) type.ordinal())
        .putInt(unitBytes)
        .put(payload)
        .array();
  }
}
