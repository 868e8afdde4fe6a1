package org.refscope.codec.format.av1.grain;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;

/** How strong grain is at each sample value: straight lines between coded points (7.18.3.4). */
final class ScalingFunction {
  private static final int FRACTION_BITS = 16;

  private ScalingFunction() {}

  /** The scaling for each value of that bit depth. The points' values are for 8 bits. */
  static int[] tabulate(int[] values, int[] scalings, int bitDepth) {
    int[] coarse = new int[257];
    if (values.length > 0) {
      Arrays.fill(coarse, 0, values[0], scalings[0]);
    }
    for (int point = 0; point < values.length; point++) {
      Arrays.fill(coarse, values[point], coarse.length, scalings[point]);
      int run = point + 1 < values.length ? values[point + 1] - values[point] : 0;
      for (int x = 1; x < run; x++) {
        int slope =
            (scalings[point + 1] - scalings[point]) * (((1 << FRACTION_BITS) + run / 2) / run);
        coarse[values[point] + x] += Arithmetic.round(x * slope, FRACTION_BITS);
      }
    }
    int shift = bitDepth - 8;
    int[] fine = new int[1 << bitDepth];
    for (int value = 0; value < fine.length; value++) {
      int x = value >> shift;
      int rise = (coarse[x + 1] - coarse[x]) * (value - (x << shift));
      fine[value] = coarse[x] + Arithmetic.round(rise, shift);
    }
    return fine;
  }
}
