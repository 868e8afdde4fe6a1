package org.refscope.codec.format.av1.picture;

/** A vector in eighth samples, packed into an int: y in the upper half, and x in the lower. */
public final class Mv {
  /** Both components of a valid vector are nearer to 0 than this. */
  public static final int LIMIT = 1 << 14;

  private Mv() {}

  public static int of(int x, int y) {
    return y << 16 | (x & 0xffff);
  }

  public static int x(int mv) {
    return (short) mv;
  }

  public static int y(int mv) {
    return mv >> 16;
  }

  public static int reversed(int mv) {
    return of(-x(mv), -y(mv));
  }

  public static String describe(int mv) {
    return "(" + x(mv) + ", " + y(mv) + ")";
  }
}
