package org.refscope.codec.input.capture.wire;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Bytes that were read from a capture, with the places in the file at which they lie. */
public final class Span {
  /** A piece is a position in its upper bits, and a length in these lower ones. */
  private static final int LENGTH_BITS = 20;

  /** No record of a capture may be larger. */
  static final int MAX_PIECE_BYTES = (1 << LENGTH_BITS) - 1;

  private final byte[] array;
  private final int start;
  private final int length;
  private final long[] pieces;

  private Span(byte[] array, int start, int length, long[] pieces) {
    this.array = array;
    this.start = start;
    this.length = length;
    this.pieces = pieces;
  }

  static Span at(long positionBytes, byte[] bytes) {
    return new Span(bytes, 0, bytes.length, new long[] {piece(positionBytes, bytes.length)});
  }

  /** One or more parts, one after another. */
  static Span join(List<Span> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    ByteBuffer all = ByteBuffer.allocate(parts.stream().mapToInt(Span::length).sum());
    LongBuffer places =
        LongBuffer.allocate(parts.stream().mapToInt(part -> part.pieces.length).sum());
    for (Span part : parts) {
      all.put(part.array, part.start, part.length);
      places.put(part.pieces);
    }
    return new Span(all.array(), 0, all.capacity(), places.array());
  }

  static long positionOf(long piece) {
    return piece >>> LENGTH_BITS;
  }

  static int lengthOf(long piece) {
    return (int) (piece & MAX_PIECE_BYTES);
  }

  public int length() {
    return length;
  }

  /** The byte at that place; 0 past the end, so that a header can be read before it is judged. */
  public int u8(int at) {
    return at < length ? array[start + at] & 0xff : 0;
  }

  public int u16(int at) {
    return u8(at) << 8 | u8(at + 1);
  }

  public int i32(int at) {
    return u16(at) << 16 | u16(at + 2);
  }

  long i64(int at) {
    return (long) i32(at) << 32 | Integer.toUnsignedLong(i32(at + 4));
  }

  public Span from(int first) {
    return slice(first, length);
  }

  /** The bytes from {@code first} up to {@code end}, as far as there are any. */
  public Span slice(int first, int end) {
    int to = Math.min(end, length);
    int from = Math.min(first, to);
    int index = 0;
    int skipped = from;
    while (index < pieces.length - 1 && skipped >= lengthOf(pieces[index])) {
      skipped -= lengthOf(pieces[index++]);
    }
    int count = 1;
    for (int held = lengthOf(pieces[index]) - skipped; held < to - from; count++) {
      held += lengthOf(pieces[index + count]);
    }
    long[] kept = new long[count];
    int left = to - from;
    for (int i = 0; i < count; i++) {
      int taken = Math.min(left, lengthOf(pieces[index + i]) - skipped);
      kept[i] = piece(positionOf(pieces[index + i]) + skipped, taken);
      left -= taken;
      skipped = 0;
    }
    return new Span(array, start + from, to - from, kept);
  }

  /** Whether these ASCII characters stand at that place. */
  public boolean has(int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (u8(at + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public boolean hasSameBytes(Span other) {
    return Arrays.equals(
        array, start, start + length, other.array, other.start, other.start + other.length);
  }

  /** A character for each byte. */
  public String text() {
    return new String(array, start, length, StandardCharsets.ISO_8859_1);
  }

  long[] pieces() {
    return pieces;
  }

  private static long piece(long positionBytes, int lengthBytes) {
    return positionBytes << LENGTH_BITS | lengthBytes;
  }
}
