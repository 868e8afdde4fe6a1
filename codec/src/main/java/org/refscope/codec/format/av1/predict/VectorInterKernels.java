package org.refscope.codec.format.av1.predict;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Inter prediction in lanes of 16 bits. All taps are even, and with half of each a sum over 8-bit
 * samples fits a lane. A larger sum is taken twice: over the upper bits of the inputs, and over all
 * their bits with the carries lost. The difference is the exact sum over the lower bits.
 *
 * <p>The kernels share no helpers: a vector that is passed to a method which the compiler does not
 * inline is boxed.
 */
final class VectorInterKernels implements InterKernels {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final int LANES = 8;

  /** How many bits of an input count as its lower ones. */
  private static final int SPLIT = 7;

  private final InterKernels scalar = new ScalarInterKernels();

  static @Nullable InterKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorInterKernels() : null;
  }

  @Override
  public void widen(Window in, int bitDepth, Window out, int width, int height) {
    int shift = Rounding.fractionBits(bitDepth);
    ShortVector bias = ShortVector.broadcast(SHORTS, (short) Rounding.BIAS);
    for (int y = 0; y < height; y++) {
      for (int from = in.rowAt(y), to = out.rowAt(y), end = to + width;
          to < end;
          from += LANES, to += LANES) {
        ShortVector.fromArray(SHORTS, in.samples, from)
            .lanewise(LSHL, shift)
            .sub(bias)
            .intoArray(out.samples, to);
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
    if (width < LANES) {
      scalar.mix(first, second, mask, rounding, out, width, height);
      return;
    }

    int shift = rounding.shift() - Masks.BITS;
    ShortVector lowBits = ShortVector.broadcast(SHORTS, (short) (Masks.FULL - 1));
    ShortVector half = ShortVector.broadcast(SHORTS, (short) rounding.remainder());
    ShortVector bias = ShortVector.broadcast(SHORTS, (short) rounding.bias());
    ShortVector min = ShortVector.broadcast(SHORTS, (short) rounding.min());
    ShortVector max = ShortVector.broadcast(SHORTS, (short) rounding.max());
    for (int y = 0; y < height; y++) {
      int fromA = first.rowAt(y);
      int fromB = second.rowAt(y);
      int fromMask = mask.rowAt(y);
      int to = out.rowAt(y);
      for (int x = 0; x < width; x += LANES) {
        ShortVector a = ShortVector.fromArray(SHORTS, first.samples, fromA + x);
        ShortVector b = ShortVector.fromArray(SHORTS, second.samples, fromB + x);
        ShortVector weight = ShortVector.fromArray(SHORTS, mask.samples, fromMask + x);
        ShortVector upper =
            a.lanewise(ASHR, Masks.BITS).sub(b.lanewise(ASHR, Masks.BITS)).mul(weight);
        ShortVector lower = a.and(lowBits).sub(b.and(lowBits)).mul(weight).add(half);
        b.add(upper)
            .add(lower.lanewise(ASHR, Masks.BITS))
            .lanewise(ASHR, shift)
            .add(bias)
            .max(min)
            .min(max)
            .intoArray(out.samples, to + x);
      }
    }
  }

  @Override
  public void filter(
      Window in, int step, int[] taps, Rounding rounding, Window out, int width, int height) {
    short[] source = in.samples;
    short[] target = out.samples;
    int inStride = in.stride;
    int outStride = out.stride;
    boolean hasOuterTaps = taps[0] != 0 || taps[7] != 0;
    ShortVector t0 = ShortVector.broadcast(SHORTS, (short) (taps[0] >> 1));
    ShortVector t1 = ShortVector.broadcast(SHORTS, (short) (taps[1] >> 1));
    ShortVector t2 = ShortVector.broadcast(SHORTS, (short) (taps[2] >> 1));
    ShortVector t3 = ShortVector.broadcast(SHORTS, (short) (taps[3] >> 1));
    ShortVector t4 = ShortVector.broadcast(SHORTS, (short) (taps[4] >> 1));
    ShortVector t5 = ShortVector.broadcast(SHORTS, (short) (taps[5] >> 1));
    ShortVector t6 = ShortVector.broadcast(SHORTS, (short) (taps[6] >> 1));
    ShortVector t7 = ShortVector.broadcast(SHORTS, (short) (taps[7] >> 1));
    int shift = rounding.shift() - 1;
    boolean fitsLanes = rounding.ofBytes();
    int lowerShift = fitsLanes ? 0 : Math.min(shift, SPLIT);
    ShortVector half = ShortVector.broadcast(SHORTS, (short) (rounding.remainder() >> 1));
    ShortVector bias = ShortVector.broadcast(SHORTS, (short) rounding.bias());
    ShortVector min = ShortVector.broadcast(SHORTS, (short) rounding.min());
    ShortVector max = ShortVector.broadcast(SHORTS, (short) rounding.max());
    for (int x = 0; x < width; x += LANES) {
      for (int from = in.at + x, to = out.at + x, end = to + height * outStride;
          to < end;
          from += inStride, to += outStride) {
        ShortVector b = ShortVector.fromArray(SHORTS, source, from + step);
        ShortVector c = ShortVector.fromArray(SHORTS, source, from + 2 * step);
        ShortVector d = ShortVector.fromArray(SHORTS, source, from + 3 * step);
        ShortVector e = ShortVector.fromArray(SHORTS, source, from + 4 * step);
        ShortVector f = ShortVector.fromArray(SHORTS, source, from + 5 * step);
        ShortVector g = ShortVector.fromArray(SHORTS, source, from + 6 * step);
        ShortVector sum =
            b.mul(t1)
                .add(c.mul(t2))
                .add(d.mul(t3))
                .add(e.mul(t4))
                .add(f.mul(t5))
                .add(g.mul(t6))
                .add(half);
        if (hasOuterTaps) {
          sum =
              sum.add(ShortVector.fromArray(SHORTS, source, from).mul(t0))
                  .add(ShortVector.fromArray(SHORTS, source, from + 7 * step).mul(t7));
        }
        if (!fitsLanes) {
          ShortVector upper =
              b.lanewise(ASHR, SPLIT)
                  .mul(t1)
                  .add(c.lanewise(ASHR, SPLIT).mul(t2))
                  .add(d.lanewise(ASHR, SPLIT).mul(t3))
                  .add(e.lanewise(ASHR, SPLIT).mul(t4))
                  .add(f.lanewise(ASHR, SPLIT).mul(t5))
                  .add(g.lanewise(ASHR, SPLIT).mul(t6));
          if (hasOuterTaps) {
            ShortVector a = ShortVector.fromArray(SHORTS, source, from);
            ShortVector h = ShortVector.fromArray(SHORTS, source, from + 7 * step);
            upper = upper.add(a.lanewise(ASHR, SPLIT).mul(t0).add(h.lanewise(ASHR, SPLIT).mul(t7)));
          }
          sum =
              sum.sub(upper.lanewise(LSHL, SPLIT))
                  .lanewise(ASHR, lowerShift)
                  .add(upper.lanewise(LSHL, SPLIT - lowerShift));
        }
        sum.lanewise(ASHR, shift - lowerShift).add(bias).max(min).min(max).intoArray(target, to);
      }
    }
  }
}
