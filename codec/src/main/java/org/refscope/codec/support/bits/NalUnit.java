package org.refscope.codec.support.bits;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One NAL unit inside a packet, still with its emulation prevention bytes. */
public final class NalUnit {
  private static final byte[] START_CODE = {0, 0, 1};

  private final byte[] packet;
  private final int framingStart;
  private final int start;
  private final int end;
  private final boolean cutShort;

  NalUnit(byte[] packet, int framingStart, int start, int end, boolean cutShort) {
    this.packet = packet;
    this.framingStart = framingStart;
    this.start = start;
    this.end = end;
    this.cutShort = cutShort;
  }

  /** Wraps a header byte and a payload, adding emulation prevention. */
  public static NalUnit escape(int header, byte[] payload) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(header);
    int zeros = 0;
    for (byte value : payload) {
      if (zeros == 2 && (value & 0xff) <= 3) {
        out.write(3);
        zeros = 0;
      }
      out.write(value);
      zeros = value == 0 ? zeros + 1 : 0;
    }
    return new NalUnit(out.toByteArray(), 0, 0, out.size(), false);
  }

  /** Where the unit's start code or length field begins in its packet. */
  public int framingStart() {
    return framingStart;
  }

  /** Where its first byte lies in its packet. */
  public int start() {
    return start;
  }

  /** A copy of its bytes as they are stored, without framing. */
  public byte[] toBytes() {
    return Arrays.copyOfRange(packet, start, end);
  }

  public int end() {
    return end;
  }

  /** Whether its length field promised more than the packet holds. */
  public boolean isCutShort() {
    return cutShort;
  }

  /** Whether a start code leads it. Before a unit of one byte, a length field looks the same. */
  public boolean followsStartCode() {
    int code = start - START_CODE.length;
    return end - start > 1
        && code >= framingStart
        && Arrays.equals(packet, code, start, START_CODE, 0, START_CODE.length);
  }

  /** One of its bytes as stored, counted from its first; 0 past its end. */
  public int byteAt(int index) {
    return start + index < end ? packet[start + index] & 0xff : 0;
  }

  public int firstByte() {
    return packet[start] & 0xff;
  }

  /** A copy that does not keep the rest of the packet alive. */
  public NalUnit detached() {
    return new NalUnit(toBytes(), 0, 0, end - start, cutShort);
  }

  public boolean hasSameBytes(NalUnit other) {
    return Arrays.equals(packet, start, end, other.packet, other.start, other.end);
  }

  /** Writes it as H.264 and HEVC have it at the start of an access unit. */
  public void writeWithLongStartCode(ByteArrayOutputStream out) {
    out.write(0);
    writeWithStartCode(out);
  }

  public void writeWithStartCode(ByteArrayOutputStream out) {
    out.writeBytes(START_CODE);
    out.write(packet, start, end - start);
  }

  /** Reads what follows the first byte, without emulation prevention. */
  public BitReader payload() {
    return payload(Integer.MAX_VALUE);
  }

  /** Reads what follows the first byte, in a codec that has no emulation prevention. */
  public BitReader plainPayload() {
    return BitReader.of(packet, start + 1, end);
  }

  /** Like {@link #payload()}, but of the first {@code maxBytes} alone: enough for a header. */
  public BitReader payload(int maxBytes) {
    int from = start + 1;
    int stop = from + Math.min(maxBytes, end - from);
    byte[] out = new byte[stop - from + BitReader.PADDING_BYTES];
    int length = 0;
    while (from < stop) {
      int escape = NalSplitter.findAfterTwoZeros(packet, from, stop, 3);
      System.arraycopy(packet, from, out, length, escape - from);
      length += escape - from;
      from = escape + 1;
    }
    return new BitReader(out, length);
  }
}
