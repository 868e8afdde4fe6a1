package org.refscope.codec.format.lab.pixels;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The kernels on the Vector API, in strips of 8 samples. */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final int LANES = 8;

  /** The differences of this many rows of a strip add up to less than 16 bits. */
  private static final int MAX_SUMMED_ROWS = 32;

  /** Null where the vectors would be emulated. */
  static @Nullable Kernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorKernels() : null;
  }

  @Override
  void halfSamples(char[] samples, int from, int step, int to, int count) {
    int whole = count - count % LANES;
    for (int i = 0; i < whole; i += LANES) {
      int at = from + i;
      load(samples, at)
          .add(load(samples, at + step))
          .mul((short) 40)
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
  public void average(
      char[] source, int first, int second, int stride, Plane target, int at, int size) {
    if (size % LANES != 0) {
      super.average(source, first, second, stride, target, at, size);
      return;
    }
    for (int x = 0; x < size; x += LANES) {
      averageStrip(source, first + x, second + x, stride, target, at + x, size);
    }
  }

  @Override
  public int differenceFromAverage(
      char[] source,
      int first,
      int second,
      int stride,
      Plane block,
      int at,
      int width,
      int height) {
    if (width % LANES != 0) {
      return super.differenceFromAverage(source, first, second, stride, block, at, width, height);
    }
    int sum = 0;
    for (int x = 0; x < width; x += LANES) {
      for (int y = 0; y < height; y += MAX_SUMMED_ROWS) {
        int down = x + y * stride;
        int rows = Math.min(MAX_SUMMED_ROWS, height - y);
        sum +=
            first == second
                ? plainStrip(source, first + down, stride, block, at + x + y * block.stride, rows)
                : differenceStrip(
                    source,
                    first + down,
                    second + down,
                    stride,
                    block,
                    at + x + y * block.stride,
                    rows);
      }
    }
    return sum;
  }

  @Override
  public int squaredError(Plane one, int oneAt, Plane other, int otherAt, int size) {
    if (size != LANES) {
      return super.squaredError(one, oneAt, other, otherAt, size);
    }
    // A square fits 16 bits without a sign, so its two bytes are summed apart.
    ShortVector low = ShortVector.zero(SPECIES);
    ShortVector high = ShortVector.zero(SPECIES);
    for (int y = 0; y < size; y++) {
      ShortVector difference =
          load(one.samples, oneAt + y * one.stride)
              .sub(load(other.samples, otherAt + y * other.stride));
      ShortVector square = difference.mul(difference);
      low = low.add(square.and((short) 0xff));
      high = high.add(square.lanewise(VectorOperators.LSHR, 8));
    }
    return low.reduceLanes(VectorOperators.ADD) + (high.reduceLanes(VectorOperators.ADD) << 8);
  }

  @Override
  public void bilinear(
      Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int size) {
    if (size % LANES != 0) {
      super.bilinear(source, from, eighthsX, eighthsY, target, at, size);
      return;
    }
    for (int x = 0; x < size; x += LANES) {
      bilinearStrip(source, from + x, eighthsX, eighthsY, target, at + x, size);
    }
  }

  private static void bilinearStrip(
      Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int rows) {
    char[] samples = source.samples;
    for (int y = 0; y < rows; y++) {
      int upper = from + y * source.stride;
      int lower = upper + source.stride;
      load(samples, upper)
          .mul((short) ((8 - eighthsX) * (8 - eighthsY)))
          .add(load(samples, upper + 1).mul((short) (eighthsX * (8 - eighthsY))))
          .add(load(samples, lower).mul((short) ((8 - eighthsX) * eighthsY)))
          .add(load(samples, lower + 1).mul((short) (eighthsX * eighthsY)))
          .add((short) 32)
          .lanewise(VectorOperators.ASHR, 6)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  private static void averageStrip(
      char[] source, int first, int second, int stride, Plane target, int at, int rows) {
    for (int y = 0; y < rows; y++) {
      load(source, first + y * stride)
          .add(load(source, second + y * stride))
          .add((short) 1)
          .lanewise(VectorOperators.ASHR, 1)
          .intoCharArray(target.samples, at + y * target.stride);
    }
  }

  /** At a whole or half sample there is nothing to average. */
  private static int plainStrip(
      char[] source, int from, int stride, Plane block, int at, int rows) {
    ShortVector sum = ShortVector.zero(SPECIES);
    for (int y = 0; y < rows; y++) {
      sum =
          sum.add(
              load(source, from + y * stride)
                  .sub(load(block.samples, at + y * block.stride))
                  .abs());
    }
    return sum.reduceLanes(VectorOperators.ADD) & 0xffff;
  }

  private static int differenceStrip(
      char[] source, int first, int second, int stride, Plane block, int at, int rows) {
    ShortVector sums = ShortVector.zero(SPECIES);
    for (int y = 0; y < rows; y++) {
      sums =
          sums.add(
              load(source, first + y * stride)
                  .add(load(source, second + y * stride))
                  .add((short) 1)
                  .lanewise(VectorOperators.ASHR, 1)
                  .sub(load(block.samples, at + y * block.stride))
                  .abs());
    }
    return Short.toUnsignedInt(sums.reduceLanes(VectorOperators.ADD));
  }

  private static ShortVector load(char[] samples, int at) {
    return ShortVector.fromCharArray(SPECIES, samples, at);
  }
}
