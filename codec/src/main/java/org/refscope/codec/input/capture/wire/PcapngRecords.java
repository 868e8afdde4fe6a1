package org.refscope.codec.input.capture.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.StreamException;

/** The blocks of pcapng. Each section has its own byte order, and each interface its own clock. */
final class PcapngRecords implements Records {
  static final int SECTION = 0x0a0d0d0a;
  private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
  private static final int INTERFACE = 1;
  private static final int OLD_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;

  /** The type and the length before a block's body, and the length again after it. */
  private static final int FRAME_BYTES = 12;

  private static final int PACKET_DATA_AT = 20;
  private static final int RESOLUTION_OPTION = 9;
  private static final int OFFSET_OPTION = 14;
  private static final int MAX_INTERFACES = 4096;

  private record Interface(int linkType, double ticksPerSecond, long offsetSeconds) {
    long timeUs(long ticks) {
      long whole = Math.max(1, (long) ticksPerSecond);
      return (offsetSeconds + ticks / whole) * 1_000_000
          + (long) ((double) (ticks % whole) * 1e6 / ticksPerSecond);
    }
  }

  private final List<Interface> interfaces = new ArrayList<>();
  private long latestUs;

  static boolean isByteOrderMagic(int word) {
    return word == BYTE_ORDER_MAGIC || Integer.reverseBytes(word) == BYTE_ORDER_MAGIC;
  }

  @Override
  public void readNext(RecordInput in, Network network) throws IOException {
    Span header = in.read(8);
    int alreadyRead = 0;
    if (header.i32(0) == SECTION) {
      in.setLittleEndian(in.read(Integer.BYTES).i32(0) != BYTE_ORDER_MAGIC);
      alreadyRead = Integer.BYTES;
      interfaces.clear();
    }
    long lengthBytes = in.u32(header, 4);
    long bodyBytes = lengthBytes - FRAME_BYTES - alreadyRead;
    if (bodyBytes < 0) {
      throw new StreamException("it is shorter than its own header");
    }
    int type = (int) in.u32(header, 0);
    switch (type) {
      case INTERFACE -> addInterface(in, in.read(bodyBytes));
      case ENHANCED_PACKET, OLD_PACKET -> readPacket(in, in.read(bodyBytes), type, network);
      // Such a packet has no time of its own.
      case SIMPLE_PACKET ->
          network.frame(interfaceOf(0).linkType, latestUs, in.read(bodyBytes).from(Integer.BYTES));
      default -> in.skip(bodyBytes);
    }
    if (in.u32(in.read(Integer.BYTES), 0) != lengthBytes) {
      throw new StreamException("the lengths at its start and its end differ");
    }
  }

  private void readPacket(RecordInput in, Span body, int type, Network network) {
    Interface source = interfaceOf(type == OLD_PACKET ? in.u16(body, 0) : in.u32(body, 0));
    long capturedBytes = in.u32(body, 12);
    if (capturedBytes > body.length() - PACKET_DATA_AT) {
      throw new StreamException("its packet is longer than the block");
    }
    latestUs = source.timeUs(in.u32(body, 4) << 32 | in.u32(body, 8));
    network.frame(
        source.linkType,
        latestUs,
        body.slice(PACKET_DATA_AT, PACKET_DATA_AT + (int) capturedBytes));
  }

  private Interface interfaceOf(long number) {
    if (number >= interfaces.size()) {
      throw new StreamException(
          "it names interface " + number + ", which the file does not describe");
    }
    return interfaces.get((int) number);
  }

  private void addInterface(RecordInput in, Span body) {
    if (interfaces.size() == MAX_INTERFACES) {
      throw new StreamException("it is past the limit of " + MAX_INTERFACES + " interfaces");
    }
    double ticksPerSecond = 1e6;
    long offsetSeconds = 0;
    for (int at = 8; at + 4 < body.length(); at += 4 + (in.u16(body, at + 2) + 3) / 4 * 4) {
      if (in.u16(body, at) == RESOLUTION_OPTION) {
        int resolution = body.u8(at + 4);
        ticksPerSecond = Math.pow(resolution < 0x80 ? 10 : 2, resolution & 0x7f);
      } else if (in.u16(body, at) == OFFSET_OPTION) {
        offsetSeconds = in.i64(body, at + 4);
      }
    }
    interfaces.add(new Interface(in.u16(body, 0), ticksPerSecond, offsetSeconds));
  }
}
