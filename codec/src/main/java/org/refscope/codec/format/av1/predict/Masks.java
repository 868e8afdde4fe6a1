package org.refscope.codec.format.av1.predict;

import java.util.stream.IntStream;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.model.Chroma;

/** Makes the masks that weigh two predictions sample by sample. Their rows have no gaps. */
final class Masks {
  static final int BITS = 6;

  /** The weight of a prediction that has a sample to itself. */
  static final int FULL = 1 << BITS;

  /** How an intra prediction fades with the distance from its edge, in 128 steps. */
  private static final int[] FADE = Tables.named("Ii_Weights_1d");

  private static final int EQUAL_SAMPLES_WEIGHT = 38;

  /** By sixteenths. Each has one row, which a stride of 0 repeats. */
  private static final Window[] EVEN =
      IntStream.rangeClosed(0, 16).mapToObj(Masks::row).toArray(Window[]::new);

  private Masks() {}

  /** The same weight everywhere. */
  static Window even(int sixteenths) {
    return EVEN[sixteenths];
  }

  private static Window row(int sixteenths) {
    Window mask = new Window(Interpolator.MAX_SIDE, 1);
    mask.fill(Interpolator.MAX_SIDE, 1, sixteenths * FULL / 16);
    mask.stride = 0;
    return mask;
  }

  /** 7.11.3.12. */
  static void byDifference(Block block, Window first, Window second, int bitDepth, short[] mask) {
    int shift = bitDepth - 8 + Rounding.fractionBits(bitDepth);
    int count = 16 * block.rows * block.columns;
    for (int i = 0; i < count; i++) {
      int difference = Arithmetic.round(Math.abs(first.samples[i] - second.samples[i]), shift);
      int weight = Math.min(FULL, EQUAL_SAMPLES_WEIGHT + (difference >> 4));
      mask[i] = (short) (block.invertsMask ? FULL - weight : weight);
    }
  }

  /** The weights of the intra half of an inter-intra block (7.11.3.13). */
  static void fading(int intraMode, int width, int height, short[] mask) {
    int scale = FADE.length / Math.max(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int distance = intraMode == Mode.V_PRED ? y : intraMode == Mode.H_PRED ? x : Math.min(x, y);
        mask[y * width + x] =
            (short) (intraMode == Mode.DC_PRED ? FULL / 2 : FADE[distance * scale]);
      }
    }
  }

  /** From luma's mask to chroma's, which has this size. */
  static void subsample(short[] luma, Chroma sampling, int width, int height, short[] chroma) {
    int shiftX = sampling.shiftX(1);
    int lumaWidth = width << shiftX;
    int below = sampling.shiftY(1) * lumaWidth;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int at = y * (lumaWidth + below) + (x << shiftX);
        int sum = luma[at] + luma[at + shiftX] + luma[at + below] + luma[at + below + shiftX];
        chroma[y * width + x] = (short) Arithmetic.round(sum, 2);
      }
    }
  }
}
