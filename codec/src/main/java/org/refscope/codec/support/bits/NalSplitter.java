package org.refscope.codec.support.bits;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Cuts a packet into NAL units, by start codes or by length fields. */
public final class NalSplitter {
  /** The length size that stands for start codes (Annex B). */
  public static final int START_CODES = 0;

  /** The largest picture has room for 417,792 slices. More units would only fill the heap. */
  private static final int MAX_UNITS = 1 << 20;

  private NalSplitter() {}

  /** Splits {@code packet}; each unit is led by a length of {@code lengthSize} bytes. */
  public static List<NalUnit> split(byte[] packet, int lengthSize) {
    if (lengthSize == START_CODES) {
      return byStartCodes(packet);
    }
    List<NalUnit> units = byLengths(packet, lengthSize);
    // Some muxers declare length fields and then store start codes.
    boolean fits = !units.isEmpty() && !units.get(units.size() - 1).isCutShort();
    boolean hasStartCode = packet.length > 4 && ByteBuffer.wrap(packet).getInt() == 1;
    return !fits && hasStartCode ? byStartCodes(packet) : units;
  }

  /** Splits at start codes in a codec whose units may end in zero bytes, which are kept. */
  public static List<NalUnit> splitUnescaped(byte[] packet) {
    List<NalUnit> units = new ArrayList<>();
    int start = findAfterTwoZeros(packet, 0, packet.length, 1) + 1;
    while (start < packet.length) {
      int next = findAfterTwoZeros(packet, start + 1, packet.length, 1);
      add(
          units,
          new NalUnit(packet, start - 3, start, next == packet.length ? next : next - 2, false));
      start = next + 1;
    }
    return units;
  }

  /** The unit that a length field of {@code lengthSize} bytes at {@code at} announces. */
  public static NalUnit unitAt(byte[] packet, int at, int lengthSize) {
    long length = 0;
    for (int i = 0; i < lengthSize; i++) {
      length = length << 8 | (packet[at + i] & 0xff);
    }
    int start = at + lengthSize;
    int end = (int) Math.min(packet.length, start + length);
    return new NalUnit(packet, at, start, end, end - start < length);
  }

  private static void add(List<NalUnit> units, NalUnit unit) {
    if (units.size() == MAX_UNITS) {
      throw new StreamException(
          "a packet holds more than " + MAX_UNITS + " units, which is the limit");
    }
    units.add(unit);
  }

  private static List<NalUnit> byLengths(byte[] packet, int lengthSize) {
    List<NalUnit> units = new ArrayList<>();
    int at = 0;
    while (at + lengthSize < packet.length) {
      NalUnit unit = unitAt(packet, at, lengthSize);
      if (unit.end() > at + lengthSize) {
        add(units, unit);
      }
      at = unit.end();
    }
    return units;
  }

  private static List<NalUnit> byStartCodes(byte[] packet) {
    List<NalUnit> units = new ArrayList<>();
    int framingStart = 0;
    int start = findAfterTwoZeros(packet, 0, packet.length, 1) + 1;
    while (start < packet.length) {
      int next = findAfterTwoZeros(packet, start, packet.length, 1);
      int end = next == packet.length ? next : next - 2;
      while (end > start && packet[end - 1] == 0) {
        end--;
      }
      if (end > start) {
        add(units, new NalUnit(packet, framingStart, start, end, false));
        framingStart = end;
      }
      start = next + 1;
    }
    return units;
  }

  /** The index of the first {@code marker} that follows two zero bytes, or {@code stop}. */
  static int findAfterTwoZeros(byte[] bytes, int from, int stop, int marker) {
    int at = from + 2;
    while (at < stop) {
      if (bytes[at] == 0) {
        at++;
      } else if (bytes[at] == marker && bytes[at - 1] == 0 && bytes[at - 2] == 0) {
        return at;
      } else {
        at += 3;
      }
    }
    return stop;
  }
}
