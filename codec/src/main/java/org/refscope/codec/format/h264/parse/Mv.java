package org.refscope.codec.format.h264.parse;

/** A motion vector packed into an int: quarter samples across in the low half, down in the high. */
public final class Mv {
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

  public static int add(int a, int b) {
    return of(x(a) + x(b), y(a) + y(b));
  }

  public static int subtract(int a, int b) {
    return of(x(a) - x(b), y(a) - y(b));
  }

  static int median(int a, int b, int c) {
    return of(middle(x(a), x(b), x(c)), middle(y(a), y(b), y(c)));
  }

  public static String describe(int mv) {
    return "(" + x(mv) + ", " + y(mv) + ")";
  }

  private static int middle(int a, int b, int c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
