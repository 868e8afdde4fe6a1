package org.refscope.codec.format.av1.syntax;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.refscope.codec.support.bits.BitReader;

/**
 * One open bitstream unit inside a packet (5.3). Places count bytes of the packet.
 *
 * @param packet the packet, which nobody changes
 * @param start where its header starts
 * @param payloadStart where its payload starts
 * @param end where it ends, at the packet's end if it is cut
 * @param fault what is wrong with its header or its size; empty if nothing is
 */
@SuppressWarnings("ArrayRecordComponent") // A view into a packet, never compared.
public record Obu(byte[] packet, int start, int payloadStart, int end, String fault) {
  public static final int SEQUENCE_HEADER = 1;
  public static final int TEMPORAL_DELIMITER = 2;
  public static final int FRAME_HEADER = 3;
  public static final int TILE_GROUP = 4;
  public static final int METADATA = 5;
  public static final int FRAME = 6;
  public static final int REDUNDANT_FRAME_HEADER = 7;
  public static final int TILE_LIST = 8;
  public static final int PADDING = 15;

  /** Bits of the first byte. */
  public static final int FORBIDDEN_BIT = 0x80;

  public static final int EXTENSION_BIT = 0x04;
  public static final int SIZE_BIT = 0x02;

  /** More than any header takes, with all its tiles, global motion and film grain. */
  private static final int MAX_HEADER_BYTES = 2048;

  public static int typeOf(int firstByte) {
    return firstByte >> 3 & 15;
  }

  public int type() {
    return typeOf(packet[start]);
  }

  public boolean hasExtension() {
    return (packet[start] & EXTENSION_BIT) != 0 && start + 1 < end;
  }

  public int temporalId() {
    return hasExtension() ? packet[start + 1] >> 5 & 7 : 0;
  }

  public int spatialId() {
    return hasExtension() ? packet[start + 1] >> 3 & 3 : 0;
  }

  public boolean startsFrame() {
    return type() == FRAME || type() == FRAME_HEADER;
  }

  public int payloadBytes() {
    return end - payloadStart;
  }

  /** Reads the start of its payload: enough for a header. */
  public BitReader headerBits() {
    return BitReader.of(
        packet, payloadStart, payloadStart + Math.min(payloadBytes(), MAX_HEADER_BYTES));
  }

  public byte[] payload() {
    return Arrays.copyOfRange(packet, payloadStart, end);
  }

  /** A copy that does not keep the rest of the packet alive. */
  public Obu detached() {
    return new Obu(
        Arrays.copyOfRange(packet, start, end), 0, payloadStart - start, end - start, fault);
  }

  public boolean hasSamePayload(Obu other) {
    return Arrays.equals(packet, payloadStart, end, other.packet, other.payloadStart, other.end);
  }

  /** Writes it in the low-overhead format. */
  public void writeTo(ByteArrayOutputStream out) {
    writeAs(type(), payload(), out);
  }

  /** Writes another unit of the same layer. */
  public void writeAs(int type, byte[] payload, ByteArrayOutputStream out) {
    out.write(type << 3 | (hasExtension() ? EXTENSION_BIT : 0) | SIZE_BIT);
    if (hasExtension()) {
      out.write(packet[start + 1]);
    }
    Leb128.write(payload.length, out);
    out.writeBytes(payload);
  }

  public static void writeTemporalDelimiter(ByteArrayOutputStream out) {
    out.write(TEMPORAL_DELIMITER << 3 | SIZE_BIT);
    out.write(0);
  }
}
