package org.refscope.codec.support.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Cuts a packet into NAL units, by start codes or by length fields. */
public final class NalSplitter {
  /** The length size that stands for start codes (Annex B). */
  public static final int START_CODES = 0;

  /** The largest picture has room for 417,792 slices. More units would only fill the heap. */
  private static final int MAX_UNITS = 1 << 20;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The last byte of a word has its partner in the next, so words overlap by one. */
  private static final long TOP_BYTE = 0xffL << 56;

  private NalSplitter() {}

  /**
   * Splits {@code packet}; each unit is led by a length of {@code lengthSize} bytes. No unit can
   * hold a start code, so one that seems to is split there as well.
   */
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

  /** Whether the bytes are a run of whole units, each led by its length. */
  public static boolean fitsLengths(byte[] packet, int lengthSize) {
    int at = 0;
    boolean holdsUnit = false;
    boolean padded = false;
    while (at + lengthSize < packet.length) {
      NalUnit unit = unitAt(packet, at, lengthSize);
      boolean empty = unit.end() == unit.start();
      // Zeros may pad the end. Before a unit they are the top of a longer length field.
      if (unit.isCutShort() || (padded && !empty)) {
        return false;
      }
      holdsUnit |= !empty;
      padded |= empty;
      at = unit.end();
    }
    return holdsUnit;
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
      if (findAfterTwoZeros(packet, unit.start(), unit.end(), 1) < unit.end()) {
        addBetweenStartCodes(units, packet, unit);
      } else if (unit.end() > unit.start()) {
        add(units, unit);
      }
      at = unit.end();
    }
    return units;
  }

  private static List<NalUnit> byStartCodes(byte[] packet) {
    List<NalUnit> units = new ArrayList<>();
    int start = findAfterTwoZeros(packet, 0, packet.length, 1) + 1;
    addBetweenStartCodes(units, packet, new NalUnit(packet, 0, start, packet.length, false));
    return units;
  }

  /** Adds the pieces into which start codes divide {@code run}. */
  private static void addBetweenStartCodes(List<NalUnit> units, byte[] packet, NalUnit run) {
    int framingStart = run.framingStart();
    int start = run.start();
    while (start < run.end()) {
      int next = findAfterTwoZeros(packet, start, run.end(), 1);
      boolean last = next == run.end();
      int end = last ? next : next - 2;
      while (end > start && packet[end - 1] == 0) {
        end--;
      }
      if (end > start) {
        add(units, new NalUnit(packet, framingStart, start, end, last && run.isCutShort()));
        framingStart = end;
      }
      start = next + 1;
    }
  }

  /** The index of the first {@code marker} that follows two zero bytes, or {@code stop}. */
  static int findAfterTwoZeros(byte[] bytes, int from, int stop, int marker) {
    int at = from + 2;
    while (at < stop) {
      at = skipToTwoZeros(bytes, at - 2, stop) + 2;
      for (int end = Math.min(stop, at + Long.BYTES); at < end; at++) {
        if (bytes[at] == marker && bytes[at - 1] == 0 && bytes[at - 2] == 0) {
          return at;
        }
      }
    }
    return stop;
  }

  /** Passes over words in which no two zero bytes start. It stops short of the last word. */
  private static int skipToTwoZeros(byte[] bytes, int from, int stop) {
    int at = from;
    while (at + Long.BYTES <= stop) {
      long word = (long) WORDS.get(bytes, at);
      long pairs = word | word >>> 8 | TOP_BYTE;
      // Subtracting 1 from each byte sets a top bit that was clear only if some byte was zero.
      if (((pairs - 0x0101_0101_0101_0101L) & ~pairs & 0x8080_8080_8080_8080L) != 0) {
        break;
      }
      at += Long.BYTES - 1;
    }
    return at;
  }
}
