package org.refscope.codec.format.hevc.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Weight;

/** Interpolates and weights blocks of any bit depth, at an inner precision of 14 bits. */
final class Interpolator {
  static final int[][] CHROMA_FILTERS = {
    {0, 64, 0, 0},
    {-2, 58, 10, -2},
    {-4, 54, 16, -2},
    {-6, 46, 28, -4},
    {-4, 36, 36, -4},
    {-4, 28, 46, -6},
    {-2, 16, 54, -4},
    {-2, 10, 58, -2}
  };

  static final int[][] LUMA_FILTERS = {
    {0, 0, 0, 64, 0, 0, 0, 0},
    {-1, 4, -10, 58, 17, -5, 1, 0},
    {-1, 4, -11, 40, 40, -11, 4, -1},
    {0, 1, -5, 17, 58, -10, 4, -1}
  };
  private static final int PRECISION_BITS = 14;
  private static final int BUFFER_SIZE = (SourceBlock.MAX_SIZE + 8) * (SourceBlock.MAX_SIZE + 8);

  private final int[] first = new int[BUFFER_SIZE];
  private final int[] second = new int[BUFFER_SIZE];

  /** The distance between rows in both buffers. */
  private int pitch;

  private final @Nullable StripInterpolator strips;

  /** Where they can, {@code strips} interpolate, and only the weighting is left to this class. */
  Interpolator(@Nullable StripInterpolator strips) {
    this.strips = strips;
  }

  void predict(SourceBlock source, Weight weight, Plane target, int at) {
    interpolate(source, target.bits, first);
    int shift = weight.log2Denominator() + PRECISION_BITS - target.bits;
    for (int y = 0; y < source.height; y++) {
      for (int x = 0; x < source.width; x++) {
        target.setClipped(
            at + y * target.width + x,
            ((first[y * pitch + x] * weight.factor() + (1 << (shift - 1))) >> shift)
                + weight.offset());
      }
    }
  }

  void predictBi(
      SourceBlock source0,
      Weight weight0,
      SourceBlock source1,
      Weight weight1,
      Plane target,
      int at) {
    interpolate(source0, target.bits, first);
    interpolate(source1, target.bits, second);
    int shift = weight0.log2Denominator() + PRECISION_BITS - target.bits;
    int offset = (weight0.offset() + weight1.offset() + 1) << shift;
    for (int y = 0; y < source0.height; y++) {
      for (int x = 0; x < source0.width; x++) {
        int sum =
            first[y * pitch + x] * weight0.factor() + second[y * pitch + x] * weight1.factor();
        target.setClipped(at + y * target.width + x, (sum + offset) >> (shift + 1));
      }
    }
  }

  private void interpolate(SourceBlock source, int bits, int[] block) {
    pitch = source.width + source.taps();
    if (strips != null && bits <= StripInterpolator.MAX_BITS) {
      strips.interpolateBlock(source, bits, block, pitch);
    } else {
      interpolatePlainly(source, bits, block);
    }
  }

  /** Loads the samples with their margins, then filters them in place, across and down. */
  private void interpolatePlainly(SourceBlock source, int bits, int[] block) {
    boolean across = source.fractionX != 0;
    boolean down = source.fractionY != 0;
    int columns = source.width + (across ? source.taps() - 1 : 0);
    int rows = source.height + (down ? source.taps() - 1 : 0);
    int scale = across || down ? 0 : PRECISION_BITS - bits;
    Plane plane = source.plane;
    int from = source.at - source.tapsBefore() * ((across ? 1 : 0) + (down ? plane.width : 0));
    for (int y = 0; y < rows; y++, from += plane.width) {
      for (int x = 0, to = y * pitch; x < columns; x++) {
        block[to + x] = plane.get(from + x) << scale;
      }
    }

    for (int y = 0; across && y < rows; y++) {
      filter(block, y * pitch, source.width, 1, source.filter(source.fractionX), bits - 8);
    }
    for (int y = 0; down && y < source.height; y++) {
      filter(
          block,
          y * pitch,
          source.width,
          pitch,
          source.filter(source.fractionY),
          across ? 6 : bits - 8);
    }
  }

  private static void filter(int[] block, int from, int count, int step, int[] taps, int shift) {
    int tap0 = taps[0];
    int tap1 = taps[1];
    int tap2 = taps[2];
    int tap3 = taps[3];
    for (int i = from; i < from + count; i++) {
      int sum =
          tap0 * block[i]
              + tap1 * block[i + step]
              + tap2 * block[i + 2 * step]
              + tap3 * block[i + 3 * step];
      if (taps.length > 4) {
        sum +=
            taps[4] * block[i + 4 * step]
                + taps[5] * block[i + 5 * step]
                + taps[6] * block[i + 6 * step]
                + taps[7] * block[i + 7 * step];
      }
      block[i] = sum >> shift;
    }
  }
}
