package org.refscope.codec.format.vp9.parse;

/** A vector in eighth samples, packed into an int so that two are compared at once. */
public final class Mv {
  public static final int ZERO = 0;

  /** From this length of either component on, a vector has quarter samples only. */
  private static final int MAX_PRECISE = 64;

  private Mv() {}

  public static int of(int x, int y) {
    return y << 16 | (x & 0xffff);
  }

  public static int x(int vector) {
    return (short) vector;
  }

  public static int y(int vector) {
    return vector >> 16;
  }

  static int reversed(int vector) {
    return of(-x(vector), -y(vector));
  }

  static boolean isShort(int vector) {
    return Math.abs(x(vector)) < MAX_PRECISE && Math.abs(y(vector)) < MAX_PRECISE;
  }

  /** Rounds towards zero. */
  static int inQuarterSamples(int vector) {
    return of(x(vector) / 2 * 2, y(vector) / 2 * 2);
  }
}
