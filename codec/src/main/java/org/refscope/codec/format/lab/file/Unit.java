package org.refscope.codec.format.lab.file;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.StreamException;

/** A self-delimiting piece of a lab file: its type, its length, a check byte, and its payload. */
public final class Unit {
  public static final int MAX_PAYLOAD_BYTES = 64 << 20;

  /** The check byte also covers this much of the payload, where a picture's header lies. */
  static final int CHECKED_PAYLOAD_BYTES = 16;

  /** The type, four bytes of length, the check byte, and what that covers. */
  static final int MAX_CHECKED_BYTES = 6 + CHECKED_PAYLOAD_BYTES;

  /** The type, one byte of length and the check byte. */
  public static final int MIN_BYTES = 3;

  private static final int MAX_LENGTH_BYTES = 4;

  /** What a unit holds; its first byte is the type's letter. */
  public enum Type {
    SEQUENCE('S'),
    MAP('M'),
    PICTURE('P'),
    ENHANCEMENT('E'),
    END('Z');

    private final char letter;

    Type(char letter) {
      this.letter = letter;
    }
  }

  /** What the bytes before a unit's payload say. */
  record Framing(Type type, int headerBytes, int payloadBytes) {
    int totalBytes() {
      return headerBytes + payloadBytes;
    }
  }

  private final Type type;
  private final byte[] payload;
  private final int wholePayloadBytes;

  public Unit(Type type, byte[] payload) {
    this(type, payload, payload.length);
  }

  /** A unit of whose payload only the start may have been read. */
  Unit(Type type, byte[] payload, int wholePayloadBytes) {
    this.type = type;
    this.payload = payload;
    this.wholePayloadBytes = wholePayloadBytes;
  }

  /**
   * How many bytes of a unit must be read to check its framing, as far as its first bytes tell. No
   * more than are there, if they start no unit.
   */
  static int checkedBytes(byte[] start) {
    if (start.length < MIN_BYTES) {
      return MIN_BYTES;
    }
    int length = 0;
    for (int at = 1; at < start.length && at <= MAX_LENGTH_BYTES; at++) {
      length = length << 7 | (start[at] & 0x7f);
      if (start[at] >= 0) {
        return at + 2 + Math.min(length, CHECKED_PAYLOAD_BYTES);
      }
    }
    return Math.min(start.length, MAX_LENGTH_BYTES) + 1;
  }

  /** A unit whose payload ends in a checksum of itself. */
  public static Unit sealed(Type type, byte[] content) {
    return new Unit(
        type, ByteBuffer.allocate(content.length + 4).put(content).putInt(crcOf(content)).array());
  }

  /** The units that lie one after the other in {@code bytes}. */
  public static List<Unit> split(byte[] bytes) {
    List<Unit> units = new ArrayList<>();
    for (int at = 0; at < bytes.length; ) {
      Framing framing = framingAt(bytes, at, bytes.length);
      if (framing == null || framing.totalBytes() > bytes.length - at) {
        throw new StreamException("no whole unit starts at its byte " + at);
      }
      units.add(
          new Unit(
              framing.type,
              Arrays.copyOfRange(bytes, at + framing.headerBytes, at + framing.totalBytes())));
      at += framing.totalBytes();
    }
    return units;
  }

  /** The framing of the unit that starts here, or null if none does. */
  static @Nullable Framing framingAt(byte[] bytes, int at, int end) {
    Type type = null;
    for (Type known : Type.values()) {
      type = at < end && known.letter == bytes[at] ? known : type;
    }
    int length = 0;
    int next = at + 1;
    for (boolean more = true; more; next++) {
      if (type == null || next >= end || next > at + MAX_LENGTH_BYTES) {
        return null;
      }
      length = length << 7 | (bytes[next] & 0x7f);
      more = bytes[next] < 0;
    }
    int checked = Math.min(length, CHECKED_PAYLOAD_BYTES);
    boolean intact =
        length <= MAX_PAYLOAD_BYTES
            && next + checked < end
            && bytes[next] == checkByte(bytes, at, next, checked);
    return intact && type != null ? new Framing(type, next + 1 - at, length) : null;
  }

  public Type type() {
    return type;
  }

  public byte[] payload() {
    return payload;
  }

  int wholePayloadBytes() {
    return wholePayloadBytes;
  }

  /** The payload of a {@link #sealed} unit, without its checksum. */
  public byte[] unsealed() {
    byte[] content = Arrays.copyOf(payload, Math.max(0, payload.length - 4));
    if (payload.length < 4 || ByteBuffer.wrap(payload).getInt(content.length) != crcOf(content)) {
      throw new StreamException("its checksum does not match");
    }
    return content;
  }

  public int sizeBytes() {
    return 2 + lengthBytes() + payload.length;
  }

  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(sizeBytes()).put((byte) type.letter);
    for (int group = lengthBytes() - 1; group >= 0; group--) {
      out.put((byte) ((payload.length >> (7 * group) & 0x7f) | (group > 0 ? 0x80 : 0)));
    }
    int checkAt = out.position();
    byte[] bytes = out.put((byte) 0).put(payload).array();
    bytes[checkAt] = checkByte(bytes, 0, checkAt, Math.min(payload.length, CHECKED_PAYLOAD_BYTES));
    return bytes;
  }

  private int lengthBytes() {
    int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(payload.length);
    return Math.max(1, (lengthBits + 6) / 7);
  }

  private static byte checkByte(byte[] bytes, int start, int checkAt, int payloadBytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, start, checkAt - start);
    crc.update(bytes, checkAt + 1, payloadBytes);
    return (byte) crc.getValue();
  }

  private static int crcOf(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return (int) crc.getValue();
  }
}
