package org.refscope.codec.format.av1.syntax;

import java.io.ByteArrayOutputStream;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * A number in up to eight bytes of seven bits, the lowest first.
 *
 * @param value the number, or {@link #BROKEN} if the data end inside it or it has no end
 * @param end the place after it
 */
public record Leb128(long value, long end) {
  public static final long BROKEN = -1;
  private static final int MAX_BYTES = 8;
  private static final int MORE = 0x80;

  /** Gives the byte at a place, or -1 past the end. */
  public interface Bytes {
    int at(long place);
  }

  public static Leb128 read(Bytes bytes, long start) {
    long value = 0;
    for (int i = 0; i < MAX_BYTES; i++) {
      int next = bytes.at(start + i);
      if (next < 0) {
        return new Leb128(BROKEN, start + i);
      }
      value |= (long) (next & ~MORE) << (7 * i);
      if ((next & MORE) == 0) {
        return new Leb128(value, start + i + 1);
      }
    }
    return new Leb128(BROKEN, start + MAX_BYTES);
  }

  /** A named read, for the syntax view. */
  public static long read(BitReader bits, String element) {
    int start = bits.positionBits();
    long value = read(unused -> bits.bitsLeft() < 8 ? -1 : bits.bits(8), 0).value;
    if (value == BROKEN) {
      throw new StreamException(element + " has no end");
    }
    bits.note(element, start, value);
    return value;
  }

  static void write(int value, ByteArrayOutputStream out) {
    int rest = value;
    for (; rest >= MORE; rest >>= 7) {
      out.write(rest | MORE);
    }
    out.write(rest);
  }

  /** Where the bytes end that it gives the length of. */
  public long endOfContent() {
    return end + value;
  }
}
