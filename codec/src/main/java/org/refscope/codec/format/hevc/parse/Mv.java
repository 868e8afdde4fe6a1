package org.refscope.codec.format.hevc.parse;

/** A motion vector packed into an int: two signed halves, in quarter samples. */
public final class Mv {
  private Mv() {}

  public static int x(int mv) {
    return (short) mv;
  }

  public static int y(int mv) {
    return mv >> 16;
  }

  /** Components wrap around at 16 bits, as the standard has them do. */
  static int of(int x, int y) {
    return (y << 16) | (x & 0xffff);
  }

  static int sum(int first, int second) {
    return of(x(first) + x(second), y(first) + y(second));
  }

  /** A vector that spans {@code from} order counts, stretched to span {@code to}. */
  static int scaled(int mv, int from, int to) {
    if (from == to || from == 0) {
      return mv;
    }
    int divisor = clamp(from, 128);
    int inverse = (16_384 + Math.abs(divisor) / 2) / divisor;
    int factor = clamp((clamp(to, 128) * inverse + 32) >> 6, 4096);
    return of(scale(x(mv), factor), scale(y(mv), factor));
  }

  static String describe(int mv) {
    return "(" + x(mv) + ", " + y(mv) + ")";
  }

  private static int scale(int component, int factor) {
    int product = component * factor;
    return clamp(Integer.signum(product) * ((Math.abs(product) + 127) >> 8), 32_768);
  }

  private static int clamp(int value, int limit) {
    return Math.max(-limit, Math.min(limit - 1, value));
  }
}
