package org.refscope.codec.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads bits, most significant first. Named reads check their value and say which element was
 * wrong; unnamed ones are for hot loops, and yield zeros past the end.
 */
public final class BitReader {
  /** Zero bytes that follow the payload, so that a whole word can be fetched at its end. */
  static final int PADDING_BYTES = 8;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] bytes;
  private final int lengthBytes;
  private final int stopBit;
  private int position;

  BitReader(byte[] padded, int lengthBytes) {
    this.bytes = padded;
    this.lengthBytes = lengthBytes;
    int last = lengthBytes - 1;
    while (last >= 0 && padded[last] == 0) {
      last--;
    }
    stopBit = last < 0 ? 0 : 8 * last + 7 - Integer.numberOfTrailingZeros(padded[last]);
  }

  public static BitReader of(byte[] payload) {
    return new BitReader(Arrays.copyOf(payload, payload.length + PADDING_BYTES), payload.length);
  }

  public int positionBits() {
    return position;
  }

  public void seek(int positionBits) {
    position = positionBits;
  }

  public int bitsLeft() {
    return 8 * lengthBytes - position;
  }

  /** Whether anything stands before the trailing stop bit. */
  public boolean hasMoreData() {
    return position < stopBit;
  }

  /** Whether reading has run over the trailing stop bit. */
  public boolean isPastStopBit() {
    return position > stopBit;
  }

  public void skip(int count) {
    position += count;
  }

  public void alignToByte() {
    position = (position + 7) & ~7;
  }

  /** The next 32 bits, without moving on. */
  public int peek32() {
    long word = (long) WORDS.get(bytes, Math.min(position >>> 3, lengthBytes));
    return (int) ((word << (position & 7)) >>> 32);
  }

  /** Reads 0 to 32 bits. */
  public int bits(int count) {
    int value = (int) (Integer.toUnsignedLong(peek32()) >>> (32 - count));
    position += count;
    return value;
  }

  public int bits(String element, int count) {
    int value = bits(count);
    requireInside(element);
    return value;
  }

  public boolean flag(String element) {
    return bits(element, 1) != 0;
  }

  /** An unsigned Exp-Golomb code of at most {@code max}. */
  public int ue(String element, int max) {
    long value = expGolomb(element);
    if (value > max) {
      throw StreamException.outOfRange(element, value, 0, max);
    }
    return (int) value;
  }

  /** A signed Exp-Golomb code from {@code min} to {@code max}. */
  public int se(String element, int min, int max) {
    long code = expGolomb(element);
    long value = (code & 1) == 0 ? -(code >> 1) : (code + 1) >> 1;
    if (value < min || value > max) {
      throw StreamException.outOfRange(element, value, min, max);
    }
    return (int) value;
  }

  public int se(String element) {
    return se(element, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** An Exp-Golomb code over its whole range, which exceeds an int. */
  public long expGolomb(String element) {
    int zeros = Integer.numberOfLeadingZeros(peek32());
    position += zeros;
    if (zeros == 32) {
      requireInside(element);
      throw new StreamException(element + " is no valid Exp-Golomb code");
    }
    return Integer.toUnsignedLong(bits(element, zeros + 1)) - 1;
  }

  /** Fails if the data ended before {@code element} did. */
  public void requireInside(String element) {
    if (bitsLeft() < 0) {
      throw new StreamException("the data end inside " + element);
    }
  }
}
