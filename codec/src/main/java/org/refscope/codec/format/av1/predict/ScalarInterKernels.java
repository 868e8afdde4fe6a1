package org.refscope.codec.format.av1.predict;

/**
 * Plain loops. The filters slide along two lines at once, one in each half of a long, so that one
 * multiplication serves both, and each sample is loaded once.
 */
final class ScalarInterKernels implements InterKernels {
  @Override
  public void filter(
      Window in, int step, int[] taps, Rounding rounding, Window out, int width, int height) {
    boolean horizontal = step == 1;
    int nextIn = horizontal ? in.stride : 1;
    int nextOut = horizontal ? out.stride : 1;
    int length = horizontal ? width : height;
    for (int line = 0; line < (horizontal ? height : width); line += 2) {
      filterTwoLines(
          in,
          in.at + line * nextIn + step,
          step,
          taps,
          rounding,
          out,
          out.at + line * nextOut,
          length);
    }
  }

  @Override
  public void widen(Window in, int bitDepth, Window out, int width, int height) {
    int shift = Rounding.fractionBits(bitDepth);
    short[] source = in.samples;
    short[] target = out.samples;
    for (int y = 0, from = in.at, to = out.at;
        y < height;
        y++, from += in.stride, to += out.stride) {
      for (int x = 0; x < width; x++) {
        target[to + x] = (short) ((source[from + x] << shift) - Rounding.BIAS);
      }
    }
  }

  @Override
  public void mix(
      Window first,
      Window second,
      Window mask,
      Rounding rounding,
      Window out,
      int width,
      int height) {
    short[] a = first.samples;
    short[] b = second.samples;
    short[] weights = mask.samples;
    short[] target = out.samples;
    for (int y = 0; y < height; y++) {
      int fromA = first.rowAt(y);
      int fromB = second.rowAt(y);
      int fromMask = mask.rowAt(y);
      int to = out.rowAt(y);
      for (int x = 0; x < width; x++) {
        int base = b[fromB + x];
        target[to + x] =
            rounding.apply(weights[fromMask + x] * (a[fromA + x] - base) + Masks.FULL * base);
      }
    }
  }

  /** {@code from} is under the second tap. Few filters have a first and a last one. */
  private static void filterTwoLines(
      Window in,
      int from,
      int step,
      int[] taps,
      Rounding rounding,
      Window out,
      int to,
      int length) {
    short[] source = in.samples;
    short[] target = out.samples;
    int partner = step == 1 ? in.stride : 1;
    int outStep = step == 1 ? 1 : out.stride;
    int outPartner = step == 1 ? out.stride : 1;
    boolean hasOuterTaps = taps[0] != 0 || taps[7] != 0;
    long a = pair(source, from, partner);
    long b = pair(source, from + step, partner);
    long c = pair(source, from + 2 * step, partner);
    long d = pair(source, from + 3 * step, partner);
    long e = pair(source, from + 4 * step, partner);
    for (int i = 0, at = from + 5 * step; i < length; i++, at += step, to += outStep) {
      long f = pair(source, at, partner);
      long sums = a * taps[1] + b * taps[2] + c * taps[3] + d * taps[4] + e * taps[5] + f * taps[6];
      if (hasOuterTaps) {
        sums +=
            pair(source, at - 6 * step, partner) * taps[0]
                + pair(source, at + step, partner) * taps[7];
      }
      target[to] = rounding.apply((int) sums);
      target[to + outPartner] = rounding.apply(upperHalf(sums));
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
    }
  }

  private static long pair(short[] samples, int at, int partner) {
    return samples[at] + ((long) samples[at + partner] << 32);
  }

  /** Gives back what a negative lower half has borrowed. */
  static int upperHalf(long sums) {
    return (int) ((sums + (1L << 31)) >> 32);
  }
}
