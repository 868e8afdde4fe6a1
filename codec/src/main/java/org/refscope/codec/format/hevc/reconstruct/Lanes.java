package org.refscope.codec.format.hevc.reconstruct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Arithmetic on a long as four lanes of 16 bits, which holds the even or the odd of eight 8-bit
 * samples.
 */
final class Lanes {
  /** Multiplied by this, a value is in every lane. */
  static final long EACH = 0x0001_0001_0001_0001L;

  static final long EACH_BYTE = 0x0101 * EACH;

  private static final long LOW_BYTES = 0xff * EACH;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Lanes() {}

  static long load(byte[] samples, int at) {
    return (long) WORDS.get(samples, at);
  }

  static void store(byte[] samples, int at, long word) {
    WORDS.set(samples, at, word);
  }

  static long even(long word) {
    return word & LOW_BYTES;
  }

  static long odd(long word) {
    return (word >>> 8) & LOW_BYTES;
  }

  /** Takes {@code bias} off lanes of less than 15 bits, and clips them to a byte. */
  static long clip(long lanes, int bias) {
    long shifted = lanes + (0x8000 - bias) * EACH;
    long notBelow = (shifted >>> 15) & EACH;
    long above = ((shifted - 256 * EACH) >>> 15) & EACH;
    return (shifted & (255 * notBelow)) | (255 * above);
  }
}
