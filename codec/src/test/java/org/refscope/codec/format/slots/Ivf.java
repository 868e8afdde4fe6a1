package org.refscope.codec.format.slots;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.refscope.codec.input.IvfPackets;
import org.refscope.codec.model.Area;

/** Takes IVF files apart and puts them together, for tests. */
public final class Ivf {
  private static final int FILE_HEADER_BYTES = 32;
  private static final int PACKET_HEADER_BYTES = 12;

  private Ivf() {}

  public static byte[] of(String fourCc, List<byte[]> packets) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(IvfPackets.fileHeader(fourCc, new Area(0, 0, 64, 64), 25, packets.size()));
    for (int i = 0; i < packets.size(); i++) {
      out.writeBytes(IvfPackets.packetHeader(packets.get(i).length, i));
      out.writeBytes(packets.get(i));
    }
    return out.toByteArray();
  }

  public static String fourCcOf(byte[] file) {
    return new String(file, 8, 4, StandardCharsets.US_ASCII);
  }

  public static List<byte[]> packetsOf(byte[] file) {
    List<byte[]> packets = new ArrayList<>();
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = FILE_HEADER_BYTES; at + PACKET_HEADER_BYTES <= file.length; ) {
      int start = at + PACKET_HEADER_BYTES;
      at = (int) Math.min(file.length, start + Integer.toUnsignedLong(bytes.getInt(at)));
      packets.add(Arrays.copyOfRange(file, start, at));
    }
    return packets;
  }

  /** The file with a change to its list of packets. */
  public static byte[] edited(byte[] file, Consumer<List<byte[]>> change) {
    List<byte[]> packets = packetsOf(file);
    change.accept(packets);
    return of(fourCcOf(file), packets);
  }
}
