package org.refscope.codec.format.hevc.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.I2B;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.S2I;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.refscope.codec.format.hevc.reconstruct.Coefficients.PITCH;
import static org.refscope.codec.format.hevc.reconstruct.InverseTransform.FIRST_SHIFT;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The inverse transform on the Vector API, with an output in each lane. */
final class VectorTransformKernels implements TransformKernels {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final VectorSpecies<Byte> OCTETS = ByteVector.SPECIES_128;
  private static final int LANES = INTS.length();
  private static final int WORD_LANES = 8;

  /** With fewer than 8 lanes, the scalar twin's use of symmetry is worth as much. */
  static @Nullable TransformKernels create() {
    return LANES == 8 || LANES == 16 ? new VectorTransformKernels() : null;
  }

  @Override
  public void down(int[] waves, int size, Coefficients coefficients, int[] between) {
    int[] values = coefficients.values;
    for (int columns = coefficients.columns; columns != 0; columns &= columns - 1) {
      int x = Integer.numberOfTrailingZeros(columns);
      for (int first = 0; first < size; first += LANES) {
        IntVector sum = IntVector.broadcast(INTS, 1 << (FIRST_SHIFT - 1));
        for (int rows = coefficients.rowsByColumn[x]; rows != 0; rows &= rows - 1) {
          int y = Integer.numberOfTrailingZeros(rows);
          sum =
              sum.add(
                  IntVector.fromArray(INTS, waves, y * PITCH + first).mul(values[x * PITCH + y]));
        }
        sum.lanewise(ASHR, FIRST_SHIFT)
            .max(Short.MIN_VALUE)
            .min(Short.MAX_VALUE)
            .intoArray(between, x * PITCH + first);
      }
    }
  }

  @Override
  public void across(int[] waves, int size, int columns, int[] between, int shift, int[] residual) {
    for (int y = 0; y < size; y += 4) {
      for (int first = 0; first < size; first += LANES) {
        IntVector sum0 = IntVector.broadcast(INTS, 1 << (shift - 1));
        IntVector sum1 = sum0;
        IntVector sum2 = sum0;
        IntVector sum3 = sum0;
        for (int left = columns; left != 0; left &= left - 1) {
          int from = Integer.numberOfTrailingZeros(left) * PITCH;
          IntVector wave = IntVector.fromArray(INTS, waves, from + first);
          from += y;
          sum3 = sum3.add(wave.mul(between[from + 3]));
          sum0 = sum0.add(wave.mul(between[from]));
          sum1 = sum1.add(wave.mul(between[from + 1]));
          sum2 = sum2.add(wave.mul(between[from + 2]));
        }
        int to = y * PITCH + first;
        sum3.lanewise(ASHR, shift).intoArray(residual, to + 3 * PITCH);
        sum0.lanewise(ASHR, shift).intoArray(residual, to);
        sum1.lanewise(ASHR, shift).intoArray(residual, to + PITCH);
        sum2.lanewise(ASHR, shift).intoArray(residual, to + 2 * PITCH);
      }
    }
  }

  @Override
  public void addToBytes(int[] residual, int size, Plane plane, int at) {
    byte[] bytes = plane.bytes;
    int pitch = plane.width;
    ByteVector mask =
        ByteVector.fromArray(OCTETS, ByteMasks.TABLE, ByteMasks.ofFirst(Math.min(size, LANES)));
    for (int x = 0; x < size; x += LANES) {
      for (int from = x, to = at + x, end = to + size * pitch;
          to < end;
          from += PITCH, to += pitch) {
        ByteVector old = ByteVector.fromArray(OCTETS, bytes, to);
        IntVector samples = ((IntVector) old.convertShape(B2I, INTS, 0)).and(0xff);
        IntVector sums = samples.add(IntVector.fromArray(INTS, residual, from)).max(0).min(0xff);
        ((ByteVector) sums.convertShape(I2B, OCTETS, 0))
            .lanewise(XOR, old)
            .and(mask)
            .lanewise(XOR, old)
            .intoArray(bytes, to);
      }
    }
  }

  @Override
  public void addToWords(int[] residual, int size, Plane plane, int at) {
    byte[] bytes = plane.bytes;
    int pitch = 2 * plane.width;
    int max = plane.max;
    ShortVector mask =
        ByteVector.fromArray(
                OCTETS, ByteMasks.TABLE, ByteMasks.ofFirst(2 * Math.min(size, WORD_LANES)))
            .reinterpretAsShorts();
    for (int x = 0; x < size; x += WORD_LANES) {
      for (int from = x, to = 2 * (at + x), end = to + size * pitch;
          to < end;
          from += PITCH, to += pitch) {
        ShortVector old = ByteVector.fromArray(OCTETS, bytes, to).reinterpretAsShorts();
        IntVector samples = ((IntVector) old.convertShape(S2I, INTS, 0)).and(0xffff);
        IntVector sums = samples.add(IntVector.fromArray(INTS, residual, from)).max(0).min(max);
        ((ShortVector) sums.convertShape(I2S, SHORTS, 0))
            .lanewise(XOR, old)
            .and(mask)
            .lanewise(XOR, old)
            .reinterpretAsBytes()
            .intoArray(bytes, to);
      }
    }
  }
}
