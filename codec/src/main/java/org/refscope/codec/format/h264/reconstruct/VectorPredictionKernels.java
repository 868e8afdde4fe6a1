package org.refscope.codec.format.h264.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** Inter prediction of 8-bit samples on the Vector API, down strips that are 8 samples wide. */
final class VectorPredictionKernels extends PredictionKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;
  private static final int LANES = 8;

  static @Nullable PredictionKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorPredictionKernels() : null;
  }

  @Override
  int widthUnit() {
    return LANES;
  }

  @Override
  void copy(Window source, Window out, int width, int height) {
    for (int x = 0; x < width; x += LANES) {
      copyStrip(source, source.at + x, out, out.at + x, height);
    }
  }

  @Override
  void halfSamples(Window source, int from, int step, Window out, int width, int height, int max) {
    for (int x = 0; x < width; x += LANES) {
      halfStrip(source, from + x, step, out, out.at + x, height);
    }
  }

  @Override
  void centre(Window source, Window out, int width, int height, int max, Scratch room) {
    for (int x = 0; x < width; x += LANES) {
      sumsAcross(source, source.at + x - 2 * source.stride, height + 5, room.strip);
      sumsDown(room.strip, out, out.at + x, height);
    }
  }

  @Override
  void bilinear(Window source, int right, int below, Window out, int width, int height) {
    for (int x = 0; x < width; x += LANES) {
      bilinearStrip(source, source.at + x, right, below, out, out.at + x, height);
    }
  }

  @Override
  void average(Window other, int from, Window out, int width, int height) {
    for (int x = 0; x < width; x += LANES) {
      averageStrip(other, from + x, out, out.at + x, height);
    }
  }

  @Override
  void mix(Window second, Window out, int width, int height, Mix mix, int max) {
    if (!mix.fitsShorts()) {
      super.mix(second, out, width, height, mix, max);
      return;
    }
    for (int x = 0; x < width; x += LANES) {
      mixStrip(second, second.at + x, out, out.at + x, height, mix);
    }
  }

  private static void copyStrip(Window source, int from, Window out, int at, int rows) {
    char[] in = source.samples;
    char[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    for (int end = at + rows * outStride; at < end; at += outStride, from += inStride) {
      ShortVector.fromCharArray(SPECIES, in, from).intoCharArray(to, at);
    }
  }

  private static void halfStrip(Window source, int from, int step, Window out, int at, int rows) {
    char[] in = source.samples;
    char[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    for (int end = at + rows * outStride; at < end; at += outStride, from += inStride) {
      ShortVector.fromCharArray(SPECIES, in, from)
          .add(ShortVector.fromCharArray(SPECIES, in, from + step))
          .lanewise(LSHL, 2)
          .sub(ShortVector.fromCharArray(SPECIES, in, from - step))
          .sub(ShortVector.fromCharArray(SPECIES, in, from + 2 * step))
          .mul((short) 5)
          .add(ShortVector.fromCharArray(SPECIES, in, from - 2 * step))
          .add(ShortVector.fromCharArray(SPECIES, in, from + 3 * step))
          .add((short) 16)
          .lanewise(ASHR, 5)
          .max((short) 0)
          .min((short) 255)
          .intoCharArray(to, at);
    }
  }

  private static void sumsAcross(Window source, int from, int rows, short[] sums) {
    char[] in = source.samples;
    int inStride = source.stride;
    for (int at = 0; at != rows * LANES; at += LANES, from += inStride) {
      ShortVector.fromCharArray(SPECIES, in, from)
          .add(ShortVector.fromCharArray(SPECIES, in, from + 1))
          .mul((short) 20)
          .sub(
              ShortVector.fromCharArray(SPECIES, in, from - 1)
                  .add(ShortVector.fromCharArray(SPECIES, in, from + 2))
                  .mul((short) 5))
          .add(ShortVector.fromCharArray(SPECIES, in, from - 2))
          .add(ShortVector.fromCharArray(SPECIES, in, from + 3))
          .intoArray(sums, at);
    }
  }

  /**
   * The sum outer - 5 middle + 20 inner needs 20 bits. A sixteenth of it, rounded down, is ((outer
   * - middle) / 4 + (inner - middle)) / 4 + inner, and in that form no step leaves 16 bits.
   */
  private static void sumsDown(short[] sums, Window out, int at, int rows) {
    char[] to = out.samples;
    int outStride = out.stride;
    for (int from = 0, end = at + rows * outStride; at < end; at += outStride, from += LANES) {
      ShortVector middle =
          ShortVector.fromArray(SPECIES, sums, from + LANES)
              .add(ShortVector.fromArray(SPECIES, sums, from + 4 * LANES));
      ShortVector inner =
          ShortVector.fromArray(SPECIES, sums, from + 2 * LANES)
              .add(ShortVector.fromArray(SPECIES, sums, from + 3 * LANES));
      ShortVector rise = inner.sub(middle);
      ShortVector.fromArray(SPECIES, sums, from)
          .add(ShortVector.fromArray(SPECIES, sums, from + 5 * LANES))
          .sub(middle)
          .lanewise(ASHR, 2)
          .add(rise.and((short) 3))
          .lanewise(ASHR, 2)
          .add(rise.lanewise(ASHR, 2))
          .add(inner)
          .add((short) 32)
          .lanewise(ASHR, 6)
          .max((short) 0)
          .min((short) 255)
          .intoCharArray(to, at);
    }
  }

  private static void bilinearStrip(
      Window source, int from, int right, int below, Window out, int at, int rows) {
    char[] in = source.samples;
    char[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    for (int end = at + rows * outStride; at < end; at += outStride, from += inStride) {
      ShortVector.fromCharArray(SPECIES, in, from)
          .mul((short) ((8 - right) * (8 - below)))
          .add(ShortVector.fromCharArray(SPECIES, in, from + 1).mul((short) (right * (8 - below))))
          .add(
              ShortVector.fromCharArray(SPECIES, in, from + inStride)
                  .mul((short) ((8 - right) * below)))
          .add(
              ShortVector.fromCharArray(SPECIES, in, from + inStride + 1)
                  .mul((short) (right * below)))
          .add((short) 32)
          .lanewise(ASHR, 6)
          .intoCharArray(to, at);
    }
  }

  private static void averageStrip(Window other, int from, Window out, int at, int rows) {
    char[] in = other.samples;
    char[] to = out.samples;
    int inStride = other.stride;
    int outStride = out.stride;
    for (int end = at + rows * outStride; at < end; at += outStride, from += inStride) {
      ShortVector.fromCharArray(SPECIES, to, at)
          .add(ShortVector.fromCharArray(SPECIES, in, from))
          .add((short) 1)
          .lanewise(ASHR, 1)
          .intoCharArray(to, at);
    }
  }

  private static void mixStrip(Window second, int from, Window out, int at, int rows, Mix mix) {
    char[] in = second.samples;
    char[] to = out.samples;
    int inStride = second.stride;
    int outStride = out.stride;
    short weight0 = (short) mix.weight0();
    short weight1 = (short) mix.weight1();
    short rounding = (short) mix.rounding();
    short offset = (short) mix.offset();
    int shift = mix.shift();
    for (int end = at + rows * outStride; at < end; at += outStride, from += inStride) {
      ShortVector.fromCharArray(SPECIES, to, at)
          .mul(weight0)
          .add(ShortVector.fromCharArray(SPECIES, in, from).mul(weight1))
          .add(rounding)
          .lanewise(ASHR, shift)
          .add(offset)
          .max((short) 0)
          .min((short) 255)
          .intoCharArray(to, at);
    }
  }
}
