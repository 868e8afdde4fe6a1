package org.refscope.codec.format.lab.pixels;

/**
 * A reference index and a vector in quarter samples, packed into an int; and the motion of both
 * lists, packed into a long. Packed values are compared and copied in one step.
 */
public final class Motion {
  /** The list is not used. */
  public static final int NONE = 0;

  public static final int MAX_COMPONENT = 8191;

  private Motion() {}

  /** Components beyond the range are held at its ends. */
  public static int of(int referenceIndex, int x, int y) {
    return (referenceIndex + 1) << 28 | (limit(x) & 0x3fff) << 14 | (limit(y) & 0x3fff);
  }

  /** The index into the list, or -1 for {@link #NONE}. */
  public static int index(int motion) {
    return (motion >>> 28) - 1;
  }

  public static int x(int motion) {
    return motion << 4 >> 18;
  }

  public static int y(int motion) {
    return motion << 18 >> 18;
  }

  public static int moved(int motion, int across, int down) {
    return of(index(motion), x(motion) + across, y(motion) + down);
  }

  /** The vector times a ratio, rounded to nearest and halves away from zero, for another index. */
  public static int scaled(int motion, int referenceIndex, int numerator, int denominator) {
    return of(
        referenceIndex,
        scale(x(motion), numerator, denominator),
        scale(y(motion), numerator, denominator));
  }

  public static long pair(int list0, int list1) {
    return (long) list1 << 32 | Integer.toUnsignedLong(list0);
  }

  public static int inList(long pair, int list) {
    return (int) (pair >>> (32 * list));
  }

  /** Such as "(12, -6)". */
  public static String describe(int motion) {
    return "(" + x(motion) + ", " + y(motion) + ")";
  }

  private static int scale(int component, int numerator, int denominator) {
    if (denominator == 0 || numerator == denominator) {
      return component;
    }
    long product = (long) component * numerator * Integer.signum(denominator);
    long size = (2 * Math.abs(product) + Math.abs(denominator)) / (2L * Math.abs(denominator));
    return Long.signum(product) * (int) Math.min(size, MAX_COMPONENT);
  }

  private static int limit(int component) {
    return Math.max(-MAX_COMPONENT, Math.min(component, MAX_COMPONENT));
  }
}
