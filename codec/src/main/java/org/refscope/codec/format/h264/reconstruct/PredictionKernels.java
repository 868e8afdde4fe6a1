package org.refscope.codec.format.h264.reconstruct;

/**
 * The loops of inter prediction at any bit depth (8.4.2.2 and 8.4.2.3). Each writes a block of the
 * given size at {@code out}.
 */
final class PredictionKernels {
  private PredictionKernels() {}

  static void copy(Window source, Window out, int width, int height) {
    Pixels.copy(
        source.samples, source.at, source.stride, out.samples, out.at, out.stride, width, height);
  }

  /** The half samples between those from {@code from} on and the ones a {@code step} further. */
  static void halfSamples(
      Window source, int from, int step, Window out, int width, int height, int max) {
    if (step == 1) {
      for (int y = 0; y < height; y++) {
        line(
            source.samples,
            from + y * source.stride,
            1,
            width,
            out.samples,
            out.at + y * out.stride,
            1,
            max);
      }
    } else {
      for (int x = 0; x < width; x++) {
        line(source.samples, from + x, step, height, out.samples, out.at + x, out.stride, max);
      }
    }
  }

  /** The half samples in both directions; {@code sums} is room for a row of the first pass. */
  static void centre(Window source, Window out, int width, int height, int max, int[] sums) {
    char[] in = source.samples;
    for (int y = 0; y < height; y++) {
      int from = source.at + y * source.stride;
      for (int x = 0; x < width + 5; x++) {
        sums[x] = sum(in, from + x - 2, source.stride);
      }
      for (int x = 0, at = out.at + y * out.stride; x < width; x++) {
        int both = taps(sums[x], sums[x + 1], sums[x + 2], sums[x + 3], sums[x + 4], sums[x + 5]);
        out.samples[at + x] = Pixels.toSample((both + 512) >> 10, max);
      }
    }
  }

  /** The samples that lie so many eighths to the right and below. */
  static void bilinear(Window source, int right, int below, Window out, int width, int height) {
    char[] in = source.samples;
    char[] to = out.samples;
    for (int column = 0; column < width; column += 2) {
      int from = source.at + column;
      int at = out.at + column;
      long upper = blendPair(in, from, right);
      for (int row = 0; row < height; row++, at += out.stride) {
        from += source.stride;
        long lower = blendPair(in, from, right);
        long both = (8 - below) * upper + below * lower + (32L << 32 | 32);
        to[at] = (char) (both >> 6);
        to[at + 1] = (char) (both >> 38);
        upper = lower;
      }
    }
  }

  /** The rounded mean of the block and the one at {@code from} in {@code other}. */
  static void average(Window other, int from, Window out, int width, int height) {
    char[] to = out.samples;
    for (int y = 0; y < height; y++) {
      int source = from + y * other.stride;
      int at = out.at + y * out.stride;
      for (int x = 0; x < width; x++) {
        to[at + x] = (char) ((to[at + x] + other.samples[source + x] + 1) >> 1);
      }
    }
  }

  /** The weighted sum of the block and {@code second}. */
  static void mix(Window second, Window out, int width, int height, Mix mix, int max) {
    char[] to = out.samples;
    char[] other = second.samples;
    int bias = (mix.offset() << mix.shift()) + mix.rounding();
    for (int y = 0; y < height; y++) {
      int source = second.at + y * second.stride;
      int at = out.at + y * out.stride;
      for (int x = 0; x < width; x++) {
        int sum = to[at + x] * mix.weight0() + other[source + x] * mix.weight1();
        to[at + x] = (char) Pixels.clip((sum + bias) >> mix.shift(), max);
      }
    }
  }

  /** The six-tap filter along one row or column. */
  private static void line(
      char[] in, int from, int step, int length, char[] to, int at, int outStep, int max) {
    int a = in[from - 2 * step];
    int b = in[from - step];
    int c = in[from];
    int d = in[from + step];
    int e = in[from + 2 * step];
    for (int i = 0; i < length; i++) {
      int f = in[from + (i + 3) * step];
      to[at + i * outStep] = Pixels.toSample((taps(a, b, c, d, e, f) + 16) >> 5, max);
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
    }
  }

  private static int sum(char[] in, int at, int step) {
    return taps(
        in[at - 2 * step],
        in[at - step],
        in[at],
        in[at + step],
        in[at + 2 * step],
        in[at + 3 * step]);
  }

  private static int taps(int a, int b, int c, int d, int e, int f) {
    return a + f + 5 * (4 * (c + d) - b - e);
  }

  /** Two neighbouring results, one in each half, for the price of one. */
  private static long blendPair(char[] in, int at, int right) {
    long middle = in[at + 1];
    return (8 - right) * (in[at] | middle << 32) + right * (middle | (long) in[at + 2] << 32);
  }
}
