package org.refscope.codec.support.simd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Arithmetic on a long as four lanes of 16 bits, which holds the even or the odd of eight 8-bit
 * samples.
 */
public final class Lanes {
  /** Multiplied by this, a value is in every lane. */
  public static final long EACH = 0x0001_0001_0001_0001L;

  public static final long EACH_BYTE = 0x0101 * EACH;

  /** The top bit of every lane. A test leaves its answer there. */
  public static final long TOPS = EACH << 15;

  public static final long LOW_BYTES = 0xff * EACH;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Lanes() {}

  public static long load(byte[] samples, int at) {
    return (long) WORDS.get(samples, at);
  }

  public static void store(byte[] samples, int at, long word) {
    WORDS.set(samples, at, word);
  }

  public static long even(long word) {
    return word & LOW_BYTES;
  }

  public static long odd(long word) {
    return (word >>> 8) & LOW_BYTES;
  }

  /** Turns the answers in the top bits into masks of 15 bits. */
  public static long maskOf(long answers) {
    long tops = answers & TOPS;
    return tops - (tops >>> 15);
  }

  /** Takes {@code bias} off lanes of less than 15 bits, and clips them to a byte. */
  public static long clip(long lanes, int bias) {
    long shifted = lanes + (0x8000 - bias) * EACH;
    long notBelow = (shifted >>> 15) & EACH;
    long above = ((shifted - 256 * EACH) >>> 15) & EACH;
    return (shifted & (255 * notBelow)) | (255 * above);
  }
}
