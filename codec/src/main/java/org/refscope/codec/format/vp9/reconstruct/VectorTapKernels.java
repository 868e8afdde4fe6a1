package org.refscope.codec.format.vp9.reconstruct;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Filters sixteen samples at once. Pairs of bytes are taken as lanes of 16 bits: the upper bytes
 * alone give the odd samples' sums, and the whole lanes less those give the even samples' sums.
 */
final class VectorTapKernels implements TapKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final VectorSpecies<Byte> OCTETS = ByteVector.SPECIES_128;

  private static final short BIAS = PackedInterpolator.BIAS;
  private static final short BIASED_HALF = PackedInterpolator.BIASED_HALF;
  private static final short MAX = 255;

  /** Read from {@code STRIP - n} on, a mask of the first n bytes. */
  private static final byte[] MASKS = new byte[2 * STRIP];

  static {
    Arrays.fill(MASKS, 0, STRIP, (byte) -1);
  }

  static @Nullable TapKernels create() {
    return ShortVector.SPECIES_PREFERRED.vectorByteSize() >= STRIP ? new VectorTapKernels() : null;
  }

  @Override
  public void filter(
      Plane source, int from, int step, int kernel, Plane target, int at, int width, int height) {
    for (int x = 0; x < width; x += STRIP) {
      filterStrip(source, from + x, step, kernel, target, at + x, Math.min(STRIP, width), height);
    }
  }

  private static void filterStrip(
      Plane source, int first, int step, int kernel, Plane target, int at, int width, int height) {
    ShortVector inside = ByteVector.fromArray(OCTETS, MASKS, STRIP - width).reinterpretAsShorts();
    byte[] in = source.bytes;
    int[] taps = Interpolator.KERNELS;
    ShortVector t0 = ShortVector.broadcast(SPECIES, (short) taps[kernel]);
    ShortVector t1 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 1]);
    ShortVector t2 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 2]);
    ShortVector t3 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 3]);
    ShortVector t4 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 4]);
    ShortVector t5 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 5]);
    ShortVector t6 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 6]);
    ShortVector t7 = ShortVector.broadcast(SPECIES, (short) taps[kernel + 7]);

    for (int y = 0; y < height; y++) {
      int from = first + y * source.width;
      ShortVector a = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, in, from + step).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, in, from + 2 * step).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, in, from + 3 * step).reinterpretAsShorts();
      ShortVector e = ByteVector.fromArray(OCTETS, in, from + 4 * step).reinterpretAsShorts();
      ShortVector f = ByteVector.fromArray(OCTETS, in, from + 5 * step).reinterpretAsShorts();
      ShortVector g = ByteVector.fromArray(OCTETS, in, from + 6 * step).reinterpretAsShorts();
      ShortVector h = ByteVector.fromArray(OCTETS, in, from + 7 * step).reinterpretAsShorts();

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
      even = even.add(BIASED_HALF).lanewise(LSHR, 7).sub(BIAS).max((short) 0).min(MAX);
      odd = odd.add(BIASED_HALF).lanewise(LSHR, 7).sub(BIAS).max((short) 0).min(MAX);
      int to = at + y * target.width;
      ShortVector old = ByteVector.fromArray(OCTETS, target.bytes, to).reinterpretAsShorts();
      even.add(odd.lanewise(LSHL, 8))
          .and(inside)
          .add(old.sub(old.and(inside)))
          .reinterpretAsBytes()
          .intoArray(target.bytes, to);
    }
  }
}
