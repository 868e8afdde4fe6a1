package org.refscope.codec.format.vp9.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.refscope.codec.support.bits.StreamException;

/** The arithmetic decoder of one tile. It decides between 0 and 1 with a given probability. */
final class BoolReader {
  static final int EVEN = 128;

  /** An encoder may leave out zeros at the end; a decoder that wants more has gone astray. */
  private static final int SPARE_BYTES = 2;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private byte[] data = new byte[0];
  private int startByte;
  private int nextByte;
  private int endByte;

  /** The width of the interval, from 128 to 255. */
  private int range;

  /** The place in the interval, followed by {@link #aheadBits} that have been fetched early. */
  private long value;

  private int aheadBits;

  void start(byte[] bytes, int from, int to) {
    data = bytes;
    startByte = from;
    nextByte = from;
    endByte = to;
    range = 255;
    value = 0;
    aheadBits = -8;
  }

  /** {@code probability} is that of false, in 256ths. */
  boolean read(int probability) {
    int split = nextSplit(probability);
    long threshold = (long) split << aheadBits;
    if (value < threshold) {
      narrowTo(split);
      return false;
    }
    value -= threshold;
    narrowTo(range - split);
    return true;
  }

  /** The same as a number, and with no branch: for bits that the processor cannot foresee. */
  int readBit(int probability) {
    int split = nextSplit(probability);
    long threshold = (long) split << aheadBits;
    long onesIfSet = (threshold - 1 - value) >> 63;
    value -= threshold & onesIfSet;
    narrowTo(split + ((range - 2 * split) & (int) onesIfSet));
    return (int) onesIfSet & 1;
  }

  /** How many whole bits are used up. */
  int usedBits() {
    return 8 * (nextByte - startByte - 1) - aheadBits;
  }

  /** The same, with the share of a bit by which the interval has narrowed. */
  double position() {
    return usedBits() + Math.log(255.0 / range) / Math.log(2);
  }

  /** The bytes from here to the last one that is not padding. */
  int unreadBytes() {
    int end = endByte;
    int reached = startByte + usedBits() / 8 + 1 + SPARE_BYTES;
    while (end > reached && data[end - 1] == 0) {
      end--;
    }
    return end > reached ? end - reached + SPARE_BYTES : 0;
  }

  /** The width of the part of the interval that means false. It fetches bits if they are due. */
  private int nextSplit(int probability) {
    if (aheadBits < 0) {
      fetch();
    }
    return 1 + (((range - 1) * probability) >> 8);
  }

  private void narrowTo(int width) {
    int shift = Integer.numberOfLeadingZeros(width) - 24;
    range = width << shift;
    aheadBits -= shift;
  }

  private void fetch() {
    if (nextByte + Integer.BYTES <= endByte) {
      value = value << Integer.SIZE | Integer.toUnsignedLong((int) INTS.get(data, nextByte));
      nextByte += Integer.BYTES;
      aheadBits += Integer.SIZE;
    } else if (nextByte < endByte + SPARE_BYTES) {
      value = value << Byte.SIZE | (nextByte < endByte ? data[nextByte] & 0xff : 0);
      nextByte++;
      aheadBits += Byte.SIZE;
    } else {
      throw new StreamException("the data end");
    }
  }
}
