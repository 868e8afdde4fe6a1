package org.refscope.codec.lab.pixels;

import org.jspecify.annotations.Nullable;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, in strips of 8 samples. All keep to one species: with a second in
 * the program, JDK 17 boxes the vectors, and the code runs ten times slower than plain loops.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final int LANES = 8;

  /** Null where the vectors would be emulated. */
  static @Nullable Kernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorKernels() : null;
  }

  @Override
  void halfSamples(char[] samples, int from, int step, int to, int count) {
    int whole = count - count % LANES;
    for (int i = 0; i < whole; i += LANES) {
      int at = from + i;
      load(samples, at).add(load(samples, at + step)).mul((short) 40)
          .sub(load(samples, at - step).add(load(samples, at + 2 * step)).mul((short) 11))
          .add(load(samples, at - 2 * step).add(load(samples, at + 3 * step)).mul((short) 4))
          .sub(load(samples, at - 3 * step).add(load(samples, at + 4 * step)))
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
    if (size % LANES != 0) {
      super.average(source, first, second, stride, target, at, size);
      return;
    }
    for (int x = 0; x < size; x += LANES) {
      averageStrip(source, first + x, second + x, stride, target, at + x, size);
    }
  }

  @Override
  public int differenceFromAverage(char[] source, int first, int second, int stride, Plane block, int at, int width, int height) {
    if (width % LANES != 0) {
      return super.differenceFromAverage(source, first, second, stride, block, at, width, height);
    }
    int sum = 0;
    for (int x = 0; x < width; x += LANES) {
      sum += differenceStrip(source, first + x, second + x, stride, block, at + x, height);
    }
    return sum;
  }

  @Override
  public int squaredError(Plane one, int oneAt, Plane other, int otherAt, int size) {
    if (size != LANES) {
      return super.squaredError(one, oneAt, other, otherAt, size);
    }
    IntVector sums = IntVector.zero(IntVector.SPECIES_128);
    for (int y = 0; y < size; y++) {
      ShortVector difference = load(one.samples, oneAt + y * one.stride).sub(load(other.samples, otherAt + y * other.stride));
      // A square fits 16 bits without a sign, so each int holds two.
      IntVector pairs = difference.mul(difference).reinterpretAsInts();
      sums = sums.add(pairs.and(0xffff)).add(pairs.lanewise(VectorOperators.LSHR, 16));
    }
    return sums.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void bilinear(Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int size) {
    if (size % LANES != 0) {
      super.bilinear(source, from, eighthsX, eighthsY, target, at, size);
      return;
    }
    for (int x = 0; x < size; x += LANES) {
      bilinearStrip(source, from + x, eighthsX, eighthsY, target, at + x, size);
    }
  }

  private static void bilinearStrip(Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int rows) {
    char[] samples = source.samples;
    for (int y = 0; y < rows; y++) {
      int upper = from + y * source.stride;
      int lower = upper + source.stride;
      load(samples, upper).mul((short) ((8 - eighthsX) * (8 - eighthsY)))
          .add(load(samples, upper + 1).mul((short) (eighthsX * (8 - eighthsY))))
          .add(load(samples, lower).mul((short) ((8 - eighthsX) * eighthsY)))
          .add(load(samples, lower + 1).mul((short) (eighthsX * eighthsY)))
          .add((short) 32)
          .lanewise(VectorOperators.ASHR, 6)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  private static void averageStrip(char[] source, int first, int second, int stride, Plane target, int at, int rows) {
    for (int y = 0; y < rows; y++) {
      load(source, first + y * stride).add(load(source, second + y * stride)).add((short) 1)
          .lanewise(VectorOperators.ASHR, 1)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  private static int differenceStrip(char[] source, int first, int second, int stride, Plane block, int at, int rows) {
    ShortVector sums = ShortVector.zero(SPECIES);
    for (int y = 0; y < rows; y++) {
      sums =
          sums.add(
              load(source, first + y * stride).add(load(source, second + y * stride)).add((short) 1)
                  .lanewise(VectorOperators.ASHR, 1)
                  .sub(load(block.samples, at + y * block.stride))
                  .abs());
    }
    IntVector pairs = sums.reinterpretAsInts();
    return pairs.and(0xffff).add(pairs.lanewise(VectorOperators.LSHR, 16)).reduceLanes(VectorOperators.ADD);
  }

  private static ShortVector load(char[] samples, int at) {
    return ShortVector.fromCharArray(SPECIES, samples, at);
  }
}
