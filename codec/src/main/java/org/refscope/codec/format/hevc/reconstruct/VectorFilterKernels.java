package org.refscope.codec.format.hevc.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.refscope.codec.format.hevc.reconstruct.ByteMasks.VECTOR_BYTES;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation in lanes of 16 bits. Values may wrap around until they are biased for storing.
 *
 * <p>The kernels share no helpers: a vector that is passed to a method which the compiler does not
 * inline is boxed. Shorts are loaded as bytes and reinterpreted, which costs no instruction; JDK
 * 17's {@code fromByteArray} is gone from later ones. The loads of one loop lie constant distances
 * apart, so that they share their bounds checks.
 */
final class VectorFilterKernels implements FilterKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final VectorSpecies<Byte> OCTETS = ByteVector.SPECIES_128;

  private static final short LOW_BYTE = 0xff;
  private static final short LOW_BITS = 0x3f;

  /** Two vectors that clear the top bit of each sample: for one byte, and for two. */
  private static final short[] WITHOUT_TOP_BITS = new short[2 * HALF];

  static {
    Arrays.fill(WITHOUT_TOP_BITS, 0, HALF, (short) 0x7f7f);
    Arrays.fill(WITHOUT_TOP_BITS, HALF, 2 * HALF, (short) 0x7fff);
  }

  static @Nullable FilterKernels create() {
    return ShortVector.SPECIES_PREFERRED.vectorByteSize() >= VECTOR_BYTES
        ? new VectorFilterKernels()
        : null;
  }

  @Override
  public void average(
      SourceBlock one, SourceBlock other, int x, Plane target, int at, int columns) {
    int shift = target.wide ? 1 : 0;
    byte[] first = one.plane.bytes;
    byte[] second = other.plane.bytes;
    byte[] out = target.bytes;
    int firstPitch = one.plane.width << shift;
    int secondPitch = other.plane.width << shift;
    int pitch = target.width << shift;
    int fromFirst = (one.at + x) << shift;
    int fromSecond = (other.at + x) << shift;
    ShortVector withoutTopBits = ShortVector.fromArray(SPECIES, WITHOUT_TOP_BITS, shift * HALF);
    ShortVector mask =
        ByteVector.fromArray(OCTETS, ByteMasks.TABLE, ByteMasks.ofFirst(columns << shift))
            .reinterpretAsShorts();
    for (int to = at << shift, end = to + one.height * pitch; to < end; to += pitch) {
      ShortVector a = ByteVector.fromArray(OCTETS, first, fromFirst).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, second, fromSecond).reinterpretAsShorts();
      ShortVector old = ByteVector.fromArray(OCTETS, out, to).reinterpretAsShorts();
      a.or(b)
          .sub(a.lanewise(XOR, b).lanewise(LSHR, 1).and(withoutTopBits))
          .lanewise(XOR, old)
          .and(mask)
          .lanewise(XOR, old)
          .reinterpretAsBytes()
          .intoArray(out, to);
      fromFirst += firstPitch;
      fromSecond += secondPitch;
    }
  }

  @Override
  public void loadBytes(Plane plane, int from, int rows, int shift, short[] strip) {
    byte[] in = plane.bytes;
    int pitch = plane.width;
    for (int row = 0; row < rows; row++, from += pitch) {
      int to = row * STRIP_WIDTH;
      ShortVector pairs = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      pairs.and(LOW_BYTE).lanewise(LSHL, shift).intoArray(strip, to);
      pairs.lanewise(LSHR, 8).lanewise(LSHL, shift).intoArray(strip, to + HALF);
    }
  }

  @Override
  public void loadWords(
      Plane plane, int bits, int from, int rows, boolean splits, short[] strip, int x) {
    byte[] in = plane.bytes;
    int pitch = 2 * plane.width;
    int shift = 14 - bits;
    for (int row = 0, at = 2 * from; row < rows; row++, at += pitch) {
      int to = row * STRIP_WIDTH + x;
      ShortVector values =
          ByteVector.fromArray(OCTETS, in, at).reinterpretAsShorts().lanewise(LSHL, shift);
      if (splits) {
        values.and(LOW_BITS).intoArray(strip, to + LOWS);
        values = values.lanewise(ASHR, 6);
      }
      values.intoArray(strip, to);
    }
  }

  // Samples a to h lie under the taps. The outer taps are small, and so need no multiplication.
  @Override
  public void acrossBytes(
      Plane plane, int from, int rows, Taps taps, boolean splits, short[] strip) {
    byte[] in = plane.bytes;
    int pitch = plane.width;
    int fraction = taps.lumaFraction;
    ShortVector tC = ShortVector.fromArray(SPECIES, taps.spread, taps.outer * HALF);
    ShortVector tD = ShortVector.fromArray(SPECIES, taps.spread, (taps.outer + 1) * HALF);
    ShortVector tE = ShortVector.fromArray(SPECIES, taps.spread, (taps.outer + 2) * HALF);
    ShortVector tF = ShortVector.fromArray(SPECIES, taps.spread, (taps.outer + 3) * HALF);
    for (int row = 0, at = from + taps.outer; row < rows; row++, at += pitch) {
      int to = row * STRIP_WIDTH;
      ShortVector cd = ByteVector.fromArray(OCTETS, in, at).reinterpretAsShorts();
      ShortVector gh = ByteVector.fromArray(OCTETS, in, at + 4).reinterpretAsShorts();
      ShortVector ef = ByteVector.fromArray(OCTETS, in, at + 2).reinterpretAsShorts();
      ShortVector c = cd.and(LOW_BYTE);
      ShortVector d = cd.lanewise(LSHR, 8);
      ShortVector e = ef.and(LOW_BYTE);
      ShortVector f = ef.lanewise(LSHR, 8);
      ShortVector g = gh.and(LOW_BYTE);
      ShortVector even = c.mul(tC).add(d.mul(tD)).add(e.mul(tE)).add(f.mul(tF));
      ShortVector odd = d.mul(tC).add(e.mul(tD)).add(f.mul(tE)).add(g.mul(tF));
      if (fraction != 0) {
        ShortVector ab = ByteVector.fromArray(OCTETS, in, at - 2).reinterpretAsShorts();
        ShortVector a = ab.and(LOW_BYTE);
        ShortVector b = ab.lanewise(LSHR, 8);
        ShortVector h = gh.lanewise(LSHR, 8);
        ShortVector i =
            ByteVector.fromArray(OCTETS, in, at + 6).reinterpretAsShorts().and(LOW_BYTE);
        if (fraction == 1) {
          even = even.add(b.lanewise(LSHL, 2).sub(a).add(g));
          odd = odd.add(c.lanewise(LSHL, 2).sub(b).add(h));
        } else if (fraction == 2) {
          even = even.add(b.add(g).lanewise(LSHL, 2).sub(a).sub(h));
          odd = odd.add(c.add(h).lanewise(LSHL, 2).sub(b).sub(i));
        } else {
          even = even.add(g.lanewise(LSHL, 2).sub(h).add(b));
          odd = odd.add(h.lanewise(LSHL, 2).sub(i).add(c));
        }
      }
      if (splits) {
        even.and(LOW_BITS).intoArray(strip, to + LOWS);
        odd.and(LOW_BITS).intoArray(strip, to + LOWS + HALF);
        even = even.lanewise(ASHR, 6);
        odd = odd.lanewise(ASHR, 6);
      }
      even.intoArray(strip, to);
      odd.intoArray(strip, to + HALF);
    }
  }

  // The sum would overflow, so it is taken twice: over the samples' upper 8 bits, and over all
  // their
  // bits with the carries lost. The difference is the exact sum over the lower bits.
  @Override
  public void acrossWords(
      Plane plane, int bits, int from, int rows, Taps taps, boolean splits, short[] strip, int x) {
    byte[] in = plane.bytes;
    int pitch = 2 * plane.width;
    int shift = bits - 8;
    short[] spread = taps.spread;
    boolean eightTaps = spread.length == 8 * HALF;
    ShortVector t0 = ShortVector.fromArray(SPECIES, spread, 0);
    ShortVector t1 = ShortVector.fromArray(SPECIES, spread, HALF);
    ShortVector t2 = ShortVector.fromArray(SPECIES, spread, 2 * HALF);
    ShortVector t3 = ShortVector.fromArray(SPECIES, spread, 3 * HALF);
    ShortVector t4 = ShortVector.fromArray(SPECIES, spread, spread.length - 4 * HALF);
    ShortVector t5 = ShortVector.fromArray(SPECIES, spread, spread.length - 3 * HALF);
    ShortVector t6 = ShortVector.fromArray(SPECIES, spread, spread.length - 2 * HALF);
    ShortVector t7 = ShortVector.fromArray(SPECIES, spread, spread.length - HALF);
    for (int row = 0, at = 2 * from; row < rows; row++, at += pitch) {
      int to = row * STRIP_WIDTH + x;
      ShortVector a = ByteVector.fromArray(OCTETS, in, at).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, in, at + 2).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, in, at + 4).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, in, at + 6).reinterpretAsShorts();
      ShortVector all = a.mul(t0).add(b.mul(t1)).add(c.mul(t2)).add(d.mul(t3));
      ShortVector upper =
          a.lanewise(LSHR, shift)
              .mul(t0)
              .add(b.lanewise(LSHR, shift).mul(t1))
              .add(c.lanewise(LSHR, shift).mul(t2))
              .add(d.lanewise(LSHR, shift).mul(t3));
      if (eightTaps) {
        ShortVector e = ByteVector.fromArray(OCTETS, in, at + 8).reinterpretAsShorts();
        ShortVector f = ByteVector.fromArray(OCTETS, in, at + 10).reinterpretAsShorts();
        ShortVector g = ByteVector.fromArray(OCTETS, in, at + 12).reinterpretAsShorts();
        ShortVector h = ByteVector.fromArray(OCTETS, in, at + 14).reinterpretAsShorts();
        all = all.add(e.mul(t4)).add(f.mul(t5)).add(g.mul(t6)).add(h.mul(t7));
        upper =
            upper
                .add(e.lanewise(LSHR, shift).mul(t4))
                .add(f.lanewise(LSHR, shift).mul(t5))
                .add(g.lanewise(LSHR, shift).mul(t6))
                .add(h.lanewise(LSHR, shift).mul(t7));
      }
      ShortVector values = all.sub(upper.lanewise(LSHL, shift)).lanewise(ASHR, shift).add(upper);
      if (splits) {
        values.and(LOW_BITS).intoArray(strip, to + LOWS);
        values = values.lanewise(ASHR, 6);
      }
      values.intoArray(strip, to);
    }
  }

  // JDK 17 would box rows that slide from variable to variable, so each is loaded for every tap.
  @Override
  public void down(short[] strip, int rows, Taps taps, boolean isSplit) {
    short[] spread = taps.spread;
    boolean eightTaps = spread.length == 8 * HALF;
    ShortVector t0 = ShortVector.fromArray(SPECIES, spread, 0);
    ShortVector t1 = ShortVector.fromArray(SPECIES, spread, HALF);
    ShortVector t2 = ShortVector.fromArray(SPECIES, spread, 2 * HALF);
    ShortVector t3 = ShortVector.fromArray(SPECIES, spread, 3 * HALF);
    ShortVector t4 = ShortVector.fromArray(SPECIES, spread, spread.length - 4 * HALF);
    ShortVector t5 = ShortVector.fromArray(SPECIES, spread, spread.length - 3 * HALF);
    ShortVector t6 = ShortVector.fromArray(SPECIES, spread, spread.length - 2 * HALF);
    ShortVector t7 = ShortVector.fromArray(SPECIES, spread, spread.length - HALF);
    for (int half = 0; half < 2 * rows; half++) {
      int at = half * HALF;
      ShortVector sum =
          ShortVector.fromArray(SPECIES, strip, at)
              .mul(t0)
              .add(ShortVector.fromArray(SPECIES, strip, at + STRIP_WIDTH).mul(t1))
              .add(ShortVector.fromArray(SPECIES, strip, at + 2 * STRIP_WIDTH).mul(t2))
              .add(ShortVector.fromArray(SPECIES, strip, at + 3 * STRIP_WIDTH).mul(t3));
      if (eightTaps) {
        sum =
            sum.add(ShortVector.fromArray(SPECIES, strip, at + 4 * STRIP_WIDTH).mul(t4))
                .add(ShortVector.fromArray(SPECIES, strip, at + 5 * STRIP_WIDTH).mul(t5))
                .add(ShortVector.fromArray(SPECIES, strip, at + 6 * STRIP_WIDTH).mul(t6))
                .add(ShortVector.fromArray(SPECIES, strip, at + 7 * STRIP_WIDTH).mul(t7));
      }
      if (isSplit) {
        ShortVector lows =
            ShortVector.fromArray(SPECIES, strip, at + LOWS)
                .mul(t0)
                .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + STRIP_WIDTH).mul(t1))
                .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 2 * STRIP_WIDTH).mul(t2))
                .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 3 * STRIP_WIDTH).mul(t3));
        if (eightTaps) {
          lows =
              lows.add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 4 * STRIP_WIDTH).mul(t4))
                  .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 5 * STRIP_WIDTH).mul(t5))
                  .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 6 * STRIP_WIDTH).mul(t6))
                  .add(ShortVector.fromArray(SPECIES, strip, at + LOWS + 7 * STRIP_WIDTH).mul(t7));
        }
        sum = sum.add(lows.lanewise(ASHR, 6));
      }
      sum.intoArray(strip, at);
    }
  }

  // The mean is rounded down, which the rounding that follows makes up for exactly.
  @Override
  public void storeBytes(
      short[] first, short @Nullable [] second, Plane target, int at, int columns, int rows) {
    byte[] out = target.bytes;
    int pitch = target.width;
    short offset = (short) (BIAS + 32);
    short black = BIAS >> 6;
    short white = (short) (black + 255);
    ShortVector mask =
        ByteVector.fromArray(OCTETS, ByteMasks.TABLE, ByteMasks.ofFirst(columns))
            .reinterpretAsShorts();
    for (int row = 0; row < rows; row++, at += pitch) {
      int from = row * STRIP_WIDTH;
      ShortVector even = ShortVector.fromArray(SPECIES, first, from).add(offset);
      ShortVector odd = ShortVector.fromArray(SPECIES, first, from + HALF).add(offset);
      if (second != null) {
        ShortVector otherEven = ShortVector.fromArray(SPECIES, second, from).add(offset);
        ShortVector otherOdd = ShortVector.fromArray(SPECIES, second, from + HALF).add(offset);
        even = even.lanewise(XOR, otherEven).lanewise(LSHR, 1).add(even.and(otherEven));
        odd = odd.lanewise(XOR, otherOdd).lanewise(LSHR, 1).add(odd.and(otherOdd));
      }
      ShortVector pairs =
          odd.lanewise(LSHR, 6)
              .max(black)
              .min(white)
              .lanewise(LSHL, 8)
              .add(even.lanewise(LSHR, 6).max(black).min(white))
              .sub((short) (black * 0x101));
      if (columns < STRIP_WIDTH) {
        ShortVector old = ByteVector.fromArray(OCTETS, out, at).reinterpretAsShorts();
        pairs = pairs.lanewise(XOR, old).and(mask).lanewise(XOR, old);
      }
      pairs.reinterpretAsBytes().intoArray(out, at);
    }
  }

  @Override
  public void storeWords(
      short[] first, short[] second, int x, Plane target, int at, int columns, int rows) {
    byte[] out = target.bytes;
    int pitch = 2 * target.width;
    int shift = 14 - target.bits;
    short offset = (short) (BIAS + (1 << (shift - 1)));
    short max = (short) target.max;
    ShortVector mask =
        ByteVector.fromArray(OCTETS, ByteMasks.TABLE, ByteMasks.ofFirst(2 * columns))
            .reinterpretAsShorts();
    for (int row = 0, to = 2 * at; row < rows; row++, to += pitch) {
      int from = row * STRIP_WIDTH + x;
      ShortVector a = ShortVector.fromArray(SPECIES, first, from).add(offset);
      ShortVector b = ShortVector.fromArray(SPECIES, second, from).add(offset);
      ShortVector old = ByteVector.fromArray(OCTETS, out, to).reinterpretAsShorts();
      a.lanewise(XOR, b)
          .lanewise(LSHR, 1)
          .add(a.and(b))
          .lanewise(LSHR, shift)
          .sub((short) (BIAS >> shift))
          .max((short) 0)
          .min(max)
          .lanewise(XOR, old)
          .and(mask)
          .lanewise(XOR, old)
          .reinterpretAsBytes()
          .intoArray(out, to);
    }
  }
}
