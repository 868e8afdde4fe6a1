package org.refscope.codec.format.vp9.reconstruct;

import org.refscope.codec.support.simd.Lanes;

/** Filters eight samples at once, in {@link Lanes}. */
final class PackedTapKernels implements TapKernels {
  /** The negative taps of a kernel add up to 54 at most, so this keeps each sum inside its lane. */
  static final int BIAS = 2 * 54;

  static final int BIASED_HALF = (BIAS << 7) + 64;

  @Override
  public void across(
      Plane source, int from, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += Long.BYTES) {
      stripAcross(source, from + x, kernel, target, at + x, height);
    }
  }

  @Override
  public void down(byte[] source, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += Long.BYTES) {
      stripDown(source, x, kernel, target, at + x, height);
    }
  }

  /** A tap of the odd samples lies where the next tap of the even samples does. */
  private static void stripAcross(
      Plane source, int first, int kernel, Plane target, int at, int height) {
    byte[] in = source.bytes;
    int[] taps = Interpolator.KERNELS;
    for (int y = 0; y < height; y++) {
      int from = first + y * source.width;
      long even = BIASED_HALF * Lanes.EACH;
      long odd = even;
      long word = Lanes.load(in, from);
      for (int tap = 0; tap < Interpolator.TAPS; tap += 2) {
        long next = Lanes.load(in, from + tap + 2);
        even += taps[kernel + tap] * Lanes.even(word) + taps[kernel + tap + 1] * Lanes.odd(word);
        odd += taps[kernel + tap] * Lanes.odd(word) + taps[kernel + tap + 1] * Lanes.even(next);
        word = next;
      }
      Lanes.store(target.bytes, at + y * target.width, toSamples(even) | toSamples(odd) << 8);
    }
  }

  private static void stripDown(
      byte[] in, int first, int kernel, Plane target, int at, int height) {
    int[] taps = Interpolator.KERNELS;
    for (int y = 0; y < height; y++) {
      long even = BIASED_HALF * Lanes.EACH;
      long odd = even;
      for (int tap = 0; tap < Interpolator.TAPS; tap++) {
        long word = Lanes.load(in, first + (y + tap) * PITCH);
        even += taps[kernel + tap] * Lanes.even(word);
        odd += taps[kernel + tap] * Lanes.odd(word);
      }
      Lanes.store(target.bytes, at + y * target.width, toSamples(even) | toSamples(odd) << 8);
    }
  }

  private static long toSamples(long sums) {
    long biased = sums >>> 7 & 0x1ff * Lanes.EACH;
    long samples = biased - BIAS * Lanes.EACH;
    // Few sums need clipping, and a lane that does has a bit set above its byte.
    return (samples & ~Lanes.LOW_BYTES) == 0 ? samples : Lanes.clip(biased, BIAS);
  }
}
