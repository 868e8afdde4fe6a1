package org.refscope.codec.format.av1.picture;

/** The standard's mathematical functions. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Clip3. */
  public static int clamp(int value, int min, int max) {
    return Math.max(min, Math.min(max, value));
  }

  /** Round2: divides by a power of two, and rounds halves up. */
  public static int round(int value, int shift) {
    return (value + (1 << shift >> 1)) >> shift;
  }

  /** Round2Signed: rounds halves away from zero. */
  public static int roundSigned(int value, int shift) {
    return value < 0 ? -round(-value, shift) : round(value, shift);
  }

  public static long roundSigned(long value, int shift) {
    long magnitude = (Math.abs(value) + (1L << shift >> 1)) >> shift;
    return value < 0 ? -magnitude : magnitude;
  }

  public static int floorLog2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  public static int ceilLog2(int value) {
    return value < 2 ? 0 : floorLog2(value - 1) + 1;
  }
}
