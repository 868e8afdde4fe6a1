package org.refscope.codec.format.vp9.reconstruct;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Filters sixteen samples at once. Pairs of bytes are taken as lanes of 16 bits, so the even and
 * the odd samples have a vector of sums each. No vector is passed to a method, where it might be
 * boxed.
 */
final class VectorTapKernels implements TapKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final VectorSpecies<Byte> OCTETS = ByteVector.SPECIES_128;

  private static final short BIASED_HALF = PackedTapKernels.BIASED_HALF;
  private static final short BLACK = PackedTapKernels.BIAS;
  private static final short WHITE = BLACK + 255;
  private static final short BOTH_BIASES = BLACK + (BLACK << 8);
  private static final short LOW_BYTE = 0xff;

  private static final int LANES = STRIP / 2;

  /** Each tap in every lane. JDK 25 would repeat a broadcast at each use, inside the loop. */
  private static final short[] TAPS = new short[LANES * Interpolator.KERNELS.length];

  static {
    for (int i = 0; i < TAPS.length; i++) {
      TAPS[i] = (short) Interpolator.KERNELS[i / LANES];
    }
  }

  static @Nullable TapKernels create() {
    return ShortVector.SPECIES_PREFERRED.vectorByteSize() >= STRIP ? new VectorTapKernels() : null;
  }

  @Override
  public void across(
      Plane source, int from, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += STRIP) {
      stripAcross(source, from + x, kernel, target, at + x, height);
    }
  }

  @Override
  public void down(byte[] source, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += STRIP) {
      stripDown(source, x, kernel, target, at + x, height);
    }
  }

  /** A tap of the odd samples lies where the next tap of the even samples does. */
  private static void stripAcross(
      Plane source, int first, int kernel, Plane target, int at, int height) {
    byte[] in = source.bytes;
    ShortVector t0 = ShortVector.fromArray(SPECIES, TAPS, LANES * kernel);
    ShortVector t1 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 1));
    ShortVector t2 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 2));
    ShortVector t3 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 3));
    ShortVector t4 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 4));
    ShortVector t5 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 5));
    ShortVector t6 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 6));
    ShortVector t7 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 7));
    for (int y = 0; y < height; y++) {
      int from = first + y * source.width;
      ShortVector ab = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      ShortVector cd = ByteVector.fromArray(OCTETS, in, from + 2).reinterpretAsShorts();
      ShortVector ef = ByteVector.fromArray(OCTETS, in, from + 4).reinterpretAsShorts();
      ShortVector gh = ByteVector.fromArray(OCTETS, in, from + 6).reinterpretAsShorts();
      ShortVector hi = ByteVector.fromArray(OCTETS, in, from + 7).reinterpretAsShorts();
      ShortVector a = ab.and(LOW_BYTE);
      ShortVector b = ab.lanewise(LSHR, 8);
      ShortVector c = cd.and(LOW_BYTE);
      ShortVector d = cd.lanewise(LSHR, 8);
      ShortVector e = ef.and(LOW_BYTE);
      ShortVector f = ef.lanewise(LSHR, 8);
      ShortVector g = gh.and(LOW_BYTE);
      ShortVector h = gh.lanewise(LSHR, 8);
      ShortVector i = hi.lanewise(LSHR, 8);
      ShortVector even =
          a.mul(t0)
              .add(b.mul(t1))
              .add(c.mul(t2))
              .add(d.mul(t3))
              .add(e.mul(t4))
              .add(f.mul(t5))
              .add(g.mul(t6))
              .add(h.mul(t7));
      ShortVector odd =
          b.mul(t0)
              .add(c.mul(t1))
              .add(d.mul(t2))
              .add(e.mul(t3))
              .add(f.mul(t4))
              .add(g.mul(t5))
              .add(h.mul(t6))
              .add(i.mul(t7));
      even = even.add(BIASED_HALF).lanewise(LSHR, 7).max(BLACK).min(WHITE);
      odd = odd.add(BIASED_HALF).lanewise(LSHR, 7).max(BLACK).min(WHITE);
      even.add(odd.lanewise(LSHL, 8))
          .sub(BOTH_BIASES)
          .reinterpretAsBytes()
          .intoArray(target.bytes, at + y * target.width);
    }
  }

  /** The upper bytes alone give the odd sums, and the whole lanes less those give the even sums. */
  private static void stripDown(
      byte[] in, int first, int kernel, Plane target, int at, int height) {
    ShortVector t0 = ShortVector.fromArray(SPECIES, TAPS, LANES * kernel);
    ShortVector t1 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 1));
    ShortVector t2 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 2));
    ShortVector t3 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 3));
    ShortVector t4 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 4));
    ShortVector t5 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 5));
    ShortVector t6 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 6));
    ShortVector t7 = ShortVector.fromArray(SPECIES, TAPS, LANES * (kernel + 7));
    for (int y = 0; y < height; y++) {
      int from = first + y * PITCH;
      ShortVector a = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, in, from + PITCH).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, in, from + 2 * PITCH).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, in, from + 3 * PITCH).reinterpretAsShorts();
      ShortVector e = ByteVector.fromArray(OCTETS, in, from + 4 * PITCH).reinterpretAsShorts();
      ShortVector f = ByteVector.fromArray(OCTETS, in, from + 5 * PITCH).reinterpretAsShorts();
      ShortVector g = ByteVector.fromArray(OCTETS, in, from + 6 * PITCH).reinterpretAsShorts();
      ShortVector h = ByteVector.fromArray(OCTETS, in, from + 7 * PITCH).reinterpretAsShorts();
      ShortVector odd =
          a.lanewise(LSHR, 8)
              .mul(t0)
              .add(b.lanewise(LSHR, 8).mul(t1))
              .add(c.lanewise(LSHR, 8).mul(t2))
              .add(d.lanewise(LSHR, 8).mul(t3))
              .add(e.lanewise(LSHR, 8).mul(t4))
              .add(f.lanewise(LSHR, 8).mul(t5))
              .add(g.lanewise(LSHR, 8).mul(t6))
              .add(h.lanewise(LSHR, 8).mul(t7));
      ShortVector even =
          a.mul(t0)
              .add(b.mul(t1))
              .add(c.mul(t2))
              .add(d.mul(t3))
              .add(e.mul(t4))
              .add(f.mul(t5))
              .add(g.mul(t6))
              .add(h.mul(t7))
              .sub(odd.lanewise(LSHL, 8));
      even = even.add(BIASED_HALF).lanewise(LSHR, 7).max(BLACK).min(WHITE);
      odd = odd.add(BIASED_HALF).lanewise(LSHR, 7).max(BLACK).min(WHITE);
      even.add(odd.lanewise(LSHL, 8))
          .sub(BOTH_BIASES)
          .reinterpretAsBytes()
          .intoArray(target.bytes, at + y * target.width);
    }
  }
}
