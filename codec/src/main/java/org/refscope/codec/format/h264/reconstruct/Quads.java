package org.refscope.codec.format.h264.reconstruct;

import static org.refscope.codec.support.simd.Lanes.LOW_BYTES;
import static org.refscope.codec.support.simd.Lanes.TOPS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.refscope.codec.support.simd.Lanes;

/**
 * Adds to {@link Lanes} what blocks of four samples need. A <em>signed</em> long is the plain sum
 * of its shifted lanes: a negative lane borrows from the next, which sums and products do not mind.
 */
final class Quads {
  static final long EVEN_LANES = 0x0000_ffff_0000_ffffL;
  private static final long LOW_HALF = 0xffff_ffffL;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle SHORTS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

  private Quads() {}

  /** Four bytes in the low half. */
  static long loadFour(byte[] samples, int at) {
    return (int) INTS.get(samples, at) & LOW_HALF;
  }

  static void storeFour(byte[] samples, int at, long word) {
    INTS.set(samples, at, (int) word);
  }

  static void storeTwo(byte[] samples, int at, long word) {
    SHORTS.set(samples, at, (short) word);
  }

  /** Four samples of a row, one to a lane, in the order 0, 2, 1, 3, which is the cheapest. */
  static long loadRow(byte[] samples, int at) {
    long four = loadFour(samples, at);
    return (four | four << 24) & LOW_BYTES;
  }

  static void storeRow(byte[] samples, int at, long lanes) {
    storeFour(samples, at, lanes | lanes >>> 24);
  }

  // The halves of rows 0 and 2 and of rows 1 and 3, and then the lanes of those, transpose 4x4.

  static long lowHalves(long first, long second) {
    return (first & LOW_HALF) | second << 32;
  }

  static long highHalves(long first, long second) {
    return first >>> 32 | (second & ~LOW_HALF);
  }

  static long evenLanes(long first, long second) {
    return (first & EVEN_LANES) | (second & EVEN_LANES) << 16;
  }

  static long oddLanes(long first, long second) {
    return (first >>> 16 & EVEN_LANES) | (second & ~EVEN_LANES);
  }

  /** Shifts each lane of a signed long to the right. */
  static long shiftRight(long signed, int bits) {
    return ((signed + TOPS) >>> bits & (0xffff >>> bits) * Lanes.EACH) - (TOPS >>> bits);
  }

  /** Clips each lane of a signed long to between the negative and the positive of its limit. */
  static long within(long signed, long limits) {
    long above = TOPS - limits + signed;
    long below = TOPS - limits - signed;
    return signed - (above & Lanes.maskOf(above)) + (below & Lanes.maskOf(below));
  }

  /** Clips each lane of a signed long to a byte. */
  static long toSamples(long signed) {
    return (signed & ~LOW_BYTES) == 0 ? signed : clip(signed + TOPS);
  }

  private static long clip(long biased) {
    long positive = biased & Lanes.maskOf(biased);
    return (positive | Lanes.maskOf(positive + TOPS - 256 * Lanes.EACH)) & LOW_BYTES;
  }
}
