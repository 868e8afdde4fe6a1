package org.refscope.codec.format.hevc.reconstruct;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation in lanes of 16 bits. A sum that would overflow is taken twice: over the upper bits
 * of the inputs, and over all their bits with the carries lost. The difference is the exact sum
 * over the lower bits. Split at 8 bits, the two sums are those of the odd and the even bytes.
 *
 * <p>The kernels share no helpers: a vector that is passed to a method which the compiler does not
 * inline is boxed.
 */
final class VectorFilterKernels implements FilterKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;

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
      ShortVector a = ShortVector.fromByteArray(SPECIES, in, from, LITTLE_ENDIAN);
      ShortVector b = ShortVector.fromByteArray(SPECIES, in, from + step, LITTLE_ENDIAN);
      ShortVector c = ShortVector.fromByteArray(SPECIES, in, from + 2 * step, LITTLE_ENDIAN);
      ShortVector d = ShortVector.fromByteArray(SPECIES, in, from + 3 * step, LITTLE_ENDIAN);
      ShortVector e = ShortVector.fromByteArray(SPECIES, in, from + 4 * step, LITTLE_ENDIAN);
      ShortVector f = ShortVector.fromByteArray(SPECIES, in, from + 5 * step, LITTLE_ENDIAN);
      ShortVector g = ShortVector.fromByteArray(SPECIES, in, from + 6 * step, LITTLE_ENDIAN);
      ShortVector h = ShortVector.fromByteArray(SPECIES, in, from + 7 * step, LITTLE_ENDIAN);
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
        lower.add((short) bias).intoByteArray(strip, at, LITTLE_ENDIAN);
        upper.add((short) bias).intoByteArray(strip, at + ROW_BYTES, LITTLE_ENDIAN);
      } else {
        lower
            .lanewise(ASHR, shift)
            .add(upper)
            .add((short) bias)
            .intoByteArray(strip, at, LITTLE_ENDIAN);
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
      ShortVector a = ShortVector.fromByteArray(SPECIES, in, from, LITTLE_ENDIAN);
      ShortVector b = ShortVector.fromByteArray(SPECIES, in, from + step, LITTLE_ENDIAN);
      ShortVector c = ShortVector.fromByteArray(SPECIES, in, from + 2 * step, LITTLE_ENDIAN);
      ShortVector d = ShortVector.fromByteArray(SPECIES, in, from + 3 * step, LITTLE_ENDIAN);
      ShortVector upper =
          a.lanewise(LSHR, shift)
              .mul(t0)
              .add(b.lanewise(LSHR, shift).mul(t1))
              .add(c.lanewise(LSHR, shift).mul(t2))
              .add(d.lanewise(LSHR, shift).mul(t3));
      ShortVector lower =
          a.mul(t0).add(b.mul(t1)).add(c.mul(t2)).add(d.mul(t3)).sub(upper.lanewise(LSHL, shift));
      if (shift == BYTES) {
        lower.add((short) bias).intoByteArray(strip, at, LITTLE_ENDIAN);
        upper.add((short) bias).intoByteArray(strip, at + ROW_BYTES, LITTLE_ENDIAN);
      } else {
        lower
            .lanewise(ASHR, shift)
            .add(upper)
            .add((short) bias)
            .intoByteArray(strip, at, LITTLE_ENDIAN);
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
      ShortVector samples = ShortVector.fromByteArray(SPECIES, in, from, LITTLE_ENDIAN);
      if (shift == BYTES) {
        samples
            .and((short) 0xff)
            .lanewise(LSHL, 6)
            .add((short) BIAS)
            .intoByteArray(strip, at, LITTLE_ENDIAN);
        samples
            .lanewise(LSHR, 8)
            .lanewise(LSHL, 6)
            .add((short) BIAS)
            .intoByteArray(strip, at + ROW_BYTES, LITTLE_ENDIAN);
      } else {
        samples.lanewise(LSHL, 6 - shift).add((short) BIAS).intoByteArray(strip, at, LITTLE_ENDIAN);
      }
    }
  }

  // The mean is rounded down, which the rounding that follows makes up for exactly.
  @Override
  public void storeBytes(byte[] first, byte[] second, Plane target, int at, int columns, int rows) {
    byte[] to = target.bytes;
    int pitch = target.width;
    for (int from = 0, end = at + rows * pitch; at < end; at += pitch, from += STRIP_PITCH) {
      ShortVector a = ShortVector.fromByteArray(SPECIES, first, from, LITTLE_ENDIAN);
      ShortVector b = ShortVector.fromByteArray(SPECIES, second, from, LITTLE_ENDIAN);
      ShortVector c = ShortVector.fromByteArray(SPECIES, first, from + ROW_BYTES, LITTLE_ENDIAN);
      ShortVector d = ShortVector.fromByteArray(SPECIES, second, from + ROW_BYTES, LITTLE_ENDIAN);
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
      ShortVector old = ShortVector.fromByteArray(SPECIES, to, at, LITTLE_ENDIAN);
      odd.lanewise(LSHL, 8)
          .add(even)
          .lanewise(XOR, old)
          .and(ShortVector.fromByteArray(SPECIES, MASKS, ROW_BYTES - columns, LITTLE_ENDIAN))
          .lanewise(XOR, old)
          .intoByteArray(to, at, LITTLE_ENDIAN);
    }
  }

  @Override
  public void storeWords(byte[] first, byte[] second, Plane target, int at, int columns, int rows) {
    byte[] to = target.bytes;
    int pitch = 2 * target.width;
    int shift = 14 - target.bits;
    short max = (short) target.max;
    for (int from = 0, end = at + rows * pitch; at < end; at += pitch, from += STRIP_PITCH) {
      ShortVector a = ShortVector.fromByteArray(SPECIES, first, from, LITTLE_ENDIAN);
      ShortVector b = ShortVector.fromByteArray(SPECIES, second, from, LITTLE_ENDIAN);
      ShortVector old = ShortVector.fromByteArray(SPECIES, to, at, LITTLE_ENDIAN);
      a.lanewise(XOR, b)
          .lanewise(LSHR, 1)
          .add(a.and(b))
          .add((short) (1 << (shift - 1)))
          .lanewise(LSHR, shift)
          .sub((short) (BIAS >> shift))
          .max((short) 0)
          .min(max)
          .lanewise(XOR, old)
          .and(ShortVector.fromByteArray(SPECIES, MASKS, ROW_BYTES - 2 * columns, LITTLE_ENDIAN))
          .lanewise(XOR, old)
          .intoByteArray(to, at, LITTLE_ENDIAN);
    }
  }
}
