package org.refscope.codec.lab.pixels;

import org.jspecify.annotations.Nullable;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, 16 or 8 samples at a time. Each method keeps to one species, or
 * the compiler would box its vectors.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Short> WIDE = ShortVector.SPECIES_256;
  private static final VectorSpecies<Short> NARROW = ShortVector.SPECIES_128;

  /** Null where vectors of 256 bits would be emulated, which is far slower than plain loops. */
  static @Nullable Kernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= WIDE.length() ? new VectorKernels() : null;
  }

  @Override
  void halfSamples(char[] samples, int from, int step, int to, int count) {
    int whole = count & ~15;
    for (int i = 0; i < whole; i += 16) {
      int at = from + i;
      wide(samples, at).add(wide(samples, at + step)).mul((short) 40)
          .sub(wide(samples, at - step).add(wide(samples, at + 2 * step)).mul((short) 11))
          .add(wide(samples, at - 2 * step).add(wide(samples, at + 3 * step)).mul((short) 4))
          .sub(wide(samples, at - 3 * step).add(wide(samples, at + 4 * step)))
          .add((short) 32)
          .lanewise(VectorOperators.ASHR, 6)
          .max((short) 0)
          .min((short) 255)
          .intoCharArray(samples, to + i);
    }
    super.halfSamples(samples, from + whole, step, to + whole, count - whole);
  }

  @Override
  public void average(char[] source, int first, int second, int stride, Plane target, int at, int size) {
    if (size % 16 == 0) {
      averageWide(source, first, second, stride, target, at, size);
    } else if (size == 8) {
      averageNarrow(source, first, second, stride, target, at);
    } else {
      super.average(source, first, second, stride, target, at, size);
    }
  }

  @Override
  public int differenceFromAverage(
      char[] source, int first, int second, int stride, Plane block, int at, int width, int height) {
    if (width == 8) {
      return differenceNarrow(source, first, second, stride, block, at, height);
    }
    if (width % 16 != 0) {
      return super.differenceFromAverage(source, first, second, stride, block, at, width, height);
    }
    int sum = 0;
    for (int x = 0; x < width; x += 16) {
      sum += differenceWide(source, first + x, second + x, stride, block, at + x, height);
    }
    return sum;
  }

  @Override
  public int squaredError(Plane one, int oneAt, Plane other, int otherAt, int size) {
    if (size != 8) {
      return super.squaredError(one, oneAt, other, otherAt, size);
    }
    IntVector sums = IntVector.zero(IntVector.SPECIES_128);
    for (int y = 0; y < 8; y++) {
      ShortVector difference =
          narrow(one.samples, oneAt + y * one.stride).sub(narrow(other.samples, otherAt + y * other.stride));
      // A square fits 16 bits without a sign, so each int holds two.
      IntVector pairs = difference.mul(difference).reinterpretAsInts();
      sums = sums.add(pairs.and(0xffff)).add(pairs.lanewise(VectorOperators.LSHR, 16));
    }
    return sums.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void bilinear(Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int size) {
    if (size % 8 != 0) {
      super.bilinear(source, from, eighthsX, eighthsY, target, at, size);
      return;
    }
    for (int x = 0; x < size; x += 8) {
      bilinearColumn(source, from + x, eighthsX, eighthsY, target, at + x, size);
    }
  }

  private static void bilinearColumn(Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int rows) {
    char[] samples = source.samples;
    for (int y = 0; y < rows; y++) {
      int upper = from + y * source.stride;
      int lower = upper + source.stride;
      narrow(samples, upper).mul((short) ((8 - eighthsX) * (8 - eighthsY)))
          .add(narrow(samples, upper + 1).mul((short) (eighthsX * (8 - eighthsY))))
          .add(narrow(samples, lower).mul((short) ((8 - eighthsX) * eighthsY)))
          .add(narrow(samples, lower + 1).mul((short) (eighthsX * eighthsY)))
          .add((short) 32)
          .lanewise(VectorOperators.ASHR, 6)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  private static void averageWide(char[] source, int first, int second, int stride, Plane target, int at, int size) {
    for (int x = 0; x < size; x += 16) {
      for (int y = 0; y < size; y++) {
        int offset = y * stride + x;
        wide(source, first + offset).add(wide(source, second + offset)).add((short) 1)
            .lanewise(VectorOperators.ASHR, 1)
            .intoCharArray(target.samples, at + y * target.stride + x);
      }
    }
  }

  private static void averageNarrow(char[] source, int first, int second, int stride, Plane target, int at) {
    for (int y = 0; y < 8; y++) {
      narrow(source, first + y * stride).add(narrow(source, second + y * stride)).add((short) 1)
          .lanewise(VectorOperators.ASHR, 1)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  private static int differenceWide(char[] source, int first, int second, int stride, Plane block, int at, int rows) {
    ShortVector sums = ShortVector.zero(WIDE);
    for (int y = 0; y < rows; y++) {
      sums =
          sums.add(
              wide(source, first + y * stride).add(wide(source, second + y * stride)).add((short) 1)
                  .lanewise(VectorOperators.ASHR, 1)
                  .sub(wide(block.samples, at + y * block.stride))
                  .abs());
    }
    IntVector pairs = sums.reinterpretAsInts();
    return pairs.and(0xffff).add(pairs.lanewise(VectorOperators.LSHR, 16)).reduceLanes(VectorOperators.ADD);
  }

  private static int differenceNarrow(char[] source, int first, int second, int stride, Plane block, int at, int rows) {
    ShortVector sums = ShortVector.zero(NARROW);
    for (int y = 0; y < rows; y++) {
      sums =
          sums.add(
              narrow(source, first + y * stride).add(narrow(source, second + y * stride)).add((short) 1)
                  .lanewise(VectorOperators.ASHR, 1)
                  .sub(narrow(block.samples, at + y * block.stride))
                  .abs());
    }
    IntVector pairs = sums.reinterpretAsInts();
    return pairs.and(0xffff).add(pairs.lanewise(VectorOperators.LSHR, 16)).reduceLanes(VectorOperators.ADD);
  }

  private static ShortVector wide(char[] samples, int at) {
    return ShortVector.fromCharArray(WIDE, samples, at);
  }

  private static ShortVector narrow(char[] samples, int at) {
    return ShortVector.fromCharArray(NARROW, samples, at);
  }
}
