package org.refscope.codec.format.hevc.reconstruct;

import org.refscope.codec.support.simd.Lanes;

/**
 * The fast twin of {@link Interpolator}, for unweighted 8-bit blocks. It works down strips that are
 * eight samples wide; a strip is an array with two longs to a row, the even and the odd samples.
 */
final class PackedInterpolator {
  /** Keeps 14-bit values, which run from -16,830 to 33,150, inside their unsigned lanes. */
  private static final int BIAS = 320 << 6;

  private static final long BIASES = BIAS * Lanes.EACH;
  private static final long LOW_HALVES = 0x0000_ffff_0000_ffffL;
  private static final int STRIP_LONGS = 2 * (SourceBlock.MAX_SIZE + 7);

  private final long[] first = new long[STRIP_LONGS];
  private final long[] second = new long[STRIP_LONGS];
  private final long[] highHalves = new long[STRIP_LONGS];

  void predict(SourceBlock source, Plane target, int at) {
    for (int x = 0; x < source.width; x += 8) {
      interpolate(source, source.at + x, first);
      store(target, at + x, source.width - x, source.height);
    }
  }

  void predictBi(SourceBlock source0, SourceBlock source1, Plane target, int at) {
    for (int x = 0; x < source0.width; x += 8) {
      interpolate(source0, source0.at + x, first);
      interpolate(source1, source1.at + x, second);
      average(first, second, 2 * source0.height);
      store(target, at + x, source0.width - x, source0.height);
    }
  }

  private void interpolate(SourceBlock source, int at, long[] strip) {
    if (source.fractionY == 0) {
      across(source, at, source.height, strip);
      return;
    }
    int top = at - source.tapsBefore() * source.plane.width;
    int rows = source.height + source.taps() - 1;
    if (source.fractionX == 0) {
      unpack(source.plane, top, rows, 0, strip);
      down(source, strip);
      return;
    }
    across(source, top, rows, strip);
    // Taps over 14-bit values need 32 bits, so each long is taken in two halves.
    split(strip, highHalves, 2 * rows);
    down(source, strip);
    down(source, highHalves);
    join(strip, highHalves, 2 * source.height);
  }

  private static void across(SourceBlock source, int at, int rows, long[] strip) {
    if (source.fractionX == 0) {
      unpack(source.plane, at, rows, 6, strip);
    } else if (source.luma) {
      lumaAcross(source.plane, at - 3, rows, source.fractionX, strip);
    } else {
      chromaAcross(
          source.plane, at - 1, rows, Interpolator.CHROMA_FILTERS[source.fractionX], strip);
    }
  }

  /**
   * The samples are biased so that, shifted or filtered up to 14 bits, they carry {@link #BIAS}.
   */
  private static void unpack(Plane plane, int at, int rows, int shift, long[] strip) {
    for (int row = 0, from = at; row < rows; row++, from += plane.width) {
      long word = Lanes.load(plane.bytes, from);
      strip[2 * row] = (Lanes.even(word) + (BIASES >>> 6)) << shift;
      strip[2 * row + 1] = (Lanes.odd(word) + (BIASES >>> 6)) << shift;
    }
  }

  private static void lumaAcross(Plane plane, int at, int rows, int fraction, long[] strip) {
    byte[] bytes = plane.bytes;
    for (int row = 0, from = at; row < rows; row++, from += plane.width) {
      long word = Lanes.load(bytes, from);
      long s0 = Lanes.even(word);
      long s1 = Lanes.odd(word);
      word = Lanes.load(bytes, from + 2);
      long s2 = Lanes.even(word);
      long s3 = Lanes.odd(word);
      word = Lanes.load(bytes, from + 4);
      long s4 = Lanes.even(word);
      long s5 = Lanes.odd(word);
      word = Lanes.load(bytes, from + 7);
      long s6 = Lanes.even(Lanes.load(bytes, from + 6));
      long s7 = Lanes.even(word);
      long s8 = Lanes.odd(word);
      strip[2 * row] = taps(fraction, s0, s1, s2, s3, s4, s5, s6, s7) + BIASES;
      strip[2 * row + 1] = taps(fraction, s1, s2, s3, s4, s5, s6, s7, s8) + BIASES;
    }
  }

  private static void chromaAcross(Plane plane, int at, int rows, int[] taps, long[] strip) {
    long tap0 = taps[0];
    long tap1 = taps[1];
    long tap2 = taps[2];
    long tap3 = taps[3];
    for (int row = 0, from = at; row < rows; row++, from += plane.width) {
      long left = Lanes.load(plane.bytes, from);
      long s2 = Lanes.even(Lanes.load(plane.bytes, from + 2));
      long right = Lanes.load(plane.bytes, from + 3);
      strip[2 * row] =
          tap0 * Lanes.even(left)
              + tap1 * Lanes.odd(left)
              + tap2 * s2
              + tap3 * Lanes.even(right)
              + BIASES;
      strip[2 * row + 1] =
          tap0 * Lanes.odd(left)
              + tap1 * s2
              + tap2 * Lanes.even(right)
              + tap3 * Lanes.odd(right)
              + BIASES;
    }
  }

  private static void down(SourceBlock source, long[] strip) {
    if (source.luma) {
      lumaDown(strip, 2 * source.height, source.fractionY);
    } else {
      chromaDown(strip, 2 * source.height, Interpolator.CHROMA_FILTERS[source.fractionY]);
    }
  }

  private static void lumaDown(long[] s, int count, int fraction) {
    for (int i = 0; i < count; i++) {
      s[i] =
          taps(
              fraction, s[i], s[i + 2], s[i + 4], s[i + 6], s[i + 8], s[i + 10], s[i + 12],
              s[i + 14]);
    }
  }

  private static void chromaDown(long[] s, int count, int[] taps) {
    long tap0 = taps[0];
    long tap1 = taps[1];
    long tap2 = taps[2];
    long tap3 = taps[3];
    for (int i = 0; i < count; i++) {
      s[i] = tap0 * s[i] + tap1 * s[i + 2] + tap2 * s[i + 4] + tap3 * s[i + 6];
    }
  }

  private static long taps(
      int fraction, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (fraction == 2) {
      return 40 * (d + e) - 11 * (c + f) + 4 * (b + g) - a - h;
    }
    return fraction == 1
        ? 58 * d + 17 * e - 5 * (2 * c + f) + 4 * b + g - a
        : 58 * e + 17 * d - 5 * (2 * f + c) + 4 * g + b - h;
  }

  private static void split(long[] strip, long[] high, int count) {
    for (int i = 0; i < count; i++) {
      high[i] = (strip[i] >>> 16) & LOW_HALVES;
      strip[i] &= LOW_HALVES;
    }
  }

  private static void join(long[] strip, long[] high, int count) {
    for (int i = 0; i < count; i++) {
      strip[i] = ((strip[i] >>> 6) & LOW_HALVES) | ((high[i] << 10) & ~LOW_HALVES);
    }
  }

  /** Rounds down, which the rounding that follows makes up for exactly. */
  private static void average(long[] strip, long[] other, int count) {
    for (int i = 0; i < count; i++) {
      strip[i] = (strip[i] & other[i]) + (((strip[i] ^ other[i]) >>> 1) & (0x7fff * Lanes.EACH));
    }
  }

  private void store(Plane target, int at, int columns, int rows) {
    for (int row = 0, to = at; row < rows; row++, to += target.width) {
      long word = round(first[2 * row]) | (round(first[2 * row + 1]) << 8);
      if (columns >= 8) {
        Lanes.store(target.bytes, to, word);
      } else {
        for (int x = 0; x < columns; x++) {
          target.bytes[to + x] = (byte) (word >>> (8 * x));
        }
      }
    }
  }

  private static long round(long lanes) {
    return Lanes.clip(((lanes + 32 * Lanes.EACH) >>> 6) & (0x3ff * Lanes.EACH), BIAS >> 6);
  }
}
