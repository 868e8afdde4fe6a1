package org.refscope.codec.format.vp9.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * The fast twin of {@link Interpolator}, for 8-bit references of the same size. It filters eight
 * samples at once, in {@link Lanes}.
 */
final class PackedInterpolator {
  /** The negative taps of a kernel add up to 54 at most, so this keeps each sum inside its lane. */
  static final int BIAS = 2 * 54;

  static final int BIASED_HALF = (BIAS << 7) + 64;

  private static final long LOW_FOUR_BYTES = 0xffff_ffffL;
  private static final long LOW_SEVEN_BITS = 0x7f * Lanes.EACH_BYTE;

  private final Plane across =
      Plane.blank(Interpolator.MAX_SIDE, Interpolator.MAX_SIDE + Interpolator.TAPS, 8);

  void predict(SourceBlock source, Plane target, int at, @Nullable TapKernels vector) {
    Plane plane = source.plane;
    int kernelX = Interpolator.kernelOf(source.filter, source.fractionX);
    int kernelY = Interpolator.kernelOf(source.filter, source.fractionY);
    int left = source.at - Interpolator.TAPS_BEFORE;
    int up = Interpolator.TAPS_BEFORE * plane.width;
    TapKernels kernels = vector != null ? vector : PackedInterpolator::filter;
    if (source.fractionY == 0) {
      kernels.filter(plane, left, 1, kernelX, target, at, source.width, source.height);
    } else if (source.fractionX == 0) {
      kernels.filter(
          plane, source.at - up, plane.width, kernelY, target, at, source.width, source.height);
    } else {
      kernels.filter(
          plane,
          left - up,
          1,
          kernelX,
          across,
          0,
          source.width,
          source.height + Interpolator.TAPS - 1);
      kernels.filter(across, 0, across.width, kernelY, target, at, source.width, source.height);
    }
  }

  /** For widths that are multiples of 8. */
  static void average(Plane second, int width, int height, Plane target, int at) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x += 8) {
        long one = Lanes.load(target.bytes, at + y * target.width + x);
        long other = Lanes.load(second.bytes, y * second.width + x);
        Lanes.store(
            target.bytes,
            at + y * target.width + x,
            (one | other) - ((one ^ other) >>> 1 & LOW_SEVEN_BITS));
      }
    }
  }

  private static void filter(
      Plane source, int from, int step, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += 8) {
      filterStrip(
          source, from + x, step, kernel, target, at + x, width < 8 ? LOW_FOUR_BYTES : -1, height);
    }
  }

  /** {@code inside} has the bytes of a word that belong to the block. */
  private static void filterStrip(
      Plane source, int from, int step, int kernel, Plane target, int at, long inside, int height) {
    byte[] in = source.bytes;
    int[] taps = Interpolator.KERNELS;
    for (int y = 0; y < height; y++) {
      int first = from + y * source.width;
      long even = BIASED_HALF * Lanes.EACH;
      long odd = even;
      for (int tap = 0; tap < Interpolator.TAPS; tap++) {
        long word = Lanes.load(in, first + tap * step);
        even += taps[kernel + tap] * Lanes.even(word);
        odd += taps[kernel + tap] * Lanes.odd(word);
      }
      long samples = toSamples(even) | toSamples(odd) << 8;
      int to = at + y * target.width;
      Lanes.store(target.bytes, to, (samples & inside) | (Lanes.load(target.bytes, to) & ~inside));
    }
  }

  private static long toSamples(long sums) {
    long biased = sums >>> 7 & 0x1ff * Lanes.EACH;
    long samples = biased - BIAS * Lanes.EACH;
    // Few sums need clipping, and a lane that does has a bit set above its byte.
    return (samples & ~Lanes.LOW_BYTES) == 0 ? samples : Lanes.clip(biased, BIAS);
  }
}
