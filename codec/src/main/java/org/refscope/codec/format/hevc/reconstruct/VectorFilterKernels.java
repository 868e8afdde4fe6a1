package org.refscope.codec.format.hevc.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation in lanes of 16 bits. A sum that would overflow is taken twice: over the upper bits
 * of the inputs, and over all their bits with the carries lost. The difference is the exact sum
 * over the lower bits. Split at 8 bits, the two sums are those of the odd and the even bytes.
 *
 * <p>The kernels share no helpers: a vector that is passed to a method which the compiler does not
 * inline is boxed. Shorts are loaded as bytes and reinterpreted, which costs no instruction; JDK
 * 17's {@code fromByteArray} is gone from later ones.
 */
final class VectorFilterKernels implements FilterKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final VectorSpecies<Byte> OCTETS = ByteVector.SPECIES_128;

  /** Read from {@code ROW_BYTES - n} on, a mask of the first n bytes. */
  private static final byte[] MASKS = new byte[2 * ROW_BYTES];

  static {
    Arrays.fill(MASKS, 0, ROW_BYTES, (byte) -1);
  }

  static @Nullable FilterKernels create() {
    return ShortVector.SPECIES_PREFERRED.vectorByteSize() >= ROW_BYTES
        ? new VectorFilterKernels()
        : null;
  }

  @Override
  public void eightTaps(Input input, int[] taps, int shift, int bias, byte[] strip, int at) {
    byte[] in = input.bytes;
    int step = input.step;
    int pitch = input.pitch;
    ShortVector t0 = ShortVector.broadcast(SPECIES, (short) taps[0]);
    ShortVector t1 = ShortVector.broadcast(SPECIES, (short) taps[1]);
    ShortVector t2 = ShortVector.broadcast(SPECIES, (short) taps[2]);
    ShortVector t3 = ShortVector.broadcast(SPECIES, (short) taps[3]);
    ShortVector t4 = ShortVector.broadcast(SPECIES, (short) taps[4]);
    ShortVector t5 = ShortVector.broadcast(SPECIES, (short) taps[5]);
    ShortVector t6 = ShortVector.broadcast(SPECIES, (short) taps[6]);
    ShortVector t7 = ShortVector.broadcast(SPECIES, (short) taps[7]);
    for (int from = input.at, end = from + input.rows * pitch;
        from < end;
        from += pitch, at += STRIP_PITCH) {
      ShortVector a = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, in, from + step).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, in, from + 2 * step).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, in, from + 3 * step).reinterpretAsShorts();
      ShortVector e = ByteVector.fromArray(OCTETS, in, from + 4 * step).reinterpretAsShorts();
      ShortVector f = ByteVector.fromArray(OCTETS, in, from + 5 * step).reinterpretAsShorts();
      ShortVector g = ByteVector.fromArray(OCTETS, in, from + 6 * step).reinterpretAsShorts();
      ShortVector h = ByteVector.fromArray(OCTETS, in, from + 7 * step).reinterpretAsShorts();
      ShortVector upper =
          a.lanewise(LSHR, shift)
              .mul(t0)
              .add(b.lanewise(LSHR, shift).mul(t1))
              .add(c.lanewise(LSHR, shift).mul(t2))
              .add(d.lanewise(LSHR, shift).mul(t3))
              .add(e.lanewise(LSHR, shift).mul(t4))
              .add(f.lanewise(LSHR, shift).mul(t5))
              .add(g.lanewise(LSHR, shift).mul(t6))
              .add(h.lanewise(LSHR, shift).mul(t7));
      ShortVector lower =
          a.mul(t0)
              .add(b.mul(t1))
              .add(c.mul(t2))
              .add(d.mul(t3))
              .add(e.mul(t4))
              .add(f.mul(t5))
              .add(g.mul(t6))
              .add(h.mul(t7))
              .sub(upper.lanewise(LSHL, shift));
      if (shift == BYTES) {
        lower.add((short) bias).reinterpretAsBytes().intoArray(strip, at);
        upper.add((short) bias).reinterpretAsBytes().intoArray(strip, at + ROW_BYTES);
      } else {
        lower
            .lanewise(ASHR, shift)
            .add(upper)
            .add((short) bias)
            .reinterpretAsBytes()
            .intoArray(strip, at);
      }
    }
  }

  @Override
  public void fourTaps(Input input, int[] taps, int shift, int bias, byte[] strip, int at) {
    byte[] in = input.bytes;
    int step = input.step;
    int pitch = input.pitch;
    short t0 = (short) taps[0];
    short t1 = (short) taps[1];
    short t2 = (short) taps[2];
    short t3 = (short) taps[3];
    for (int from = input.at, end = from + input.rows * pitch;
        from < end;
        from += pitch, at += STRIP_PITCH) {
      ShortVector a = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, in, from + step).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, in, from + 2 * step).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, in, from + 3 * step).reinterpretAsShorts();
      ShortVector upper =
          a.lanewise(LSHR, shift)
              .mul(t0)
              .add(b.lanewise(LSHR, shift).mul(t1))
              .add(c.lanewise(LSHR, shift).mul(t2))
              .add(d.lanewise(LSHR, shift).mul(t3));
      ShortVector lower =
          a.mul(t0).add(b.mul(t1)).add(c.mul(t2)).add(d.mul(t3)).sub(upper.lanewise(LSHL, shift));
      if (shift == BYTES) {
        lower.add((short) bias).reinterpretAsBytes().intoArray(strip, at);
        upper.add((short) bias).reinterpretAsBytes().intoArray(strip, at + ROW_BYTES);
      } else {
        lower
            .lanewise(ASHR, shift)
            .add(upper)
            .add((short) bias)
            .reinterpretAsBytes()
            .intoArray(strip, at);
      }
    }
  }

  @Override
  public void oneTap(Input input, int shift, byte[] strip) {
    byte[] in = input.bytes;
    int pitch = input.pitch;
    for (int at = 0, from = input.at, end = from + input.rows * pitch;
        from < end;
        from += pitch, at += STRIP_PITCH) {
      ShortVector samples = ByteVector.fromArray(OCTETS, in, from).reinterpretAsShorts();
      if (shift == BYTES) {
        samples
            .and((short) 0xff)
            .lanewise(LSHL, 6)
            .add((short) BIAS)
            .reinterpretAsBytes()
            .intoArray(strip, at);
        samples
            .lanewise(LSHR, 8)
            .lanewise(LSHL, 6)
            .add((short) BIAS)
            .reinterpretAsBytes()
            .intoArray(strip, at + ROW_BYTES);
      } else {
        samples
            .lanewise(LSHL, 6 - shift)
            .add((short) BIAS)
            .reinterpretAsBytes()
            .intoArray(strip, at);
      }
    }
  }

  // The mean is rounded down, which the rounding that follows makes up for exactly.
  @Override
  public void storeBytes(byte[] first, byte[] second, Plane target, int at, int columns, int rows) {
    byte[] to = target.bytes;
    int pitch = target.width;
    for (int from = 0, end = at + rows * pitch; at < end; at += pitch, from += STRIP_PITCH) {
      ShortVector a = ByteVector.fromArray(OCTETS, first, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, second, from).reinterpretAsShorts();
      ShortVector c = ByteVector.fromArray(OCTETS, first, from + ROW_BYTES).reinterpretAsShorts();
      ShortVector d = ByteVector.fromArray(OCTETS, second, from + ROW_BYTES).reinterpretAsShorts();
      ShortVector even =
          a.lanewise(XOR, b)
              .lanewise(LSHR, 1)
              .add(a.and(b))
              .add((short) 32)
              .lanewise(LSHR, 6)
              .sub((short) (BIAS >> 6))
              .max((short) 0)
              .min((short) 255);
      ShortVector odd =
          c.lanewise(XOR, d)
              .lanewise(LSHR, 1)
              .add(c.and(d))
              .add((short) 32)
              .lanewise(LSHR, 6)
              .sub((short) (BIAS >> 6))
              .max((short) 0)
              .min((short) 255);
      ShortVector old = ByteVector.fromArray(OCTETS, to, at).reinterpretAsShorts();
      odd.lanewise(LSHL, 8)
          .add(even)
          .lanewise(XOR, old)
          .and(ByteVector.fromArray(OCTETS, MASKS, ROW_BYTES - columns).reinterpretAsShorts())
          .lanewise(XOR, old)
          .reinterpretAsBytes()
          .intoArray(to, at);
    }
  }

  @Override
  public void storeWords(byte[] first, byte[] second, Plane target, int at, int columns, int rows) {
    byte[] to = target.bytes;
    int pitch = 2 * target.width;
    int shift = 14 - target.bits;
    short max = (short) target.max;
    for (int from = 0, end = at + rows * pitch; at < end; at += pitch, from += STRIP_PITCH) {
      ShortVector a = ByteVector.fromArray(OCTETS, first, from).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(OCTETS, second, from).reinterpretAsShorts();
      ShortVector old = ByteVector.fromArray(OCTETS, to, at).reinterpretAsShorts();
      a.lanewise(XOR, b)
          .lanewise(LSHR, 1)
          .add(a.and(b))
          .add((short) (1 << (shift - 1)))
          .lanewise(LSHR, shift)
          .sub((short) (BIAS >> shift))
          .max((short) 0)
          .min(max)
          .lanewise(XOR, old)
          .and(ByteVector.fromArray(OCTETS, MASKS, ROW_BYTES - 2 * columns).reinterpretAsShorts())
          .lanewise(XOR, old)
          .reinterpretAsBytes()
          .intoArray(to, at);
    }
  }
}
