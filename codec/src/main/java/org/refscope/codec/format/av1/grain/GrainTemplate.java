package org.refscope.codec.format.av1.grain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.syntax.FilmGrain;
import org.refscope.codec.format.av1.syntax.GrainModel;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.NumberTables;

/**
 * The swatch of grain from which a plane's noise is cut: white noise, shaped by an autoregressive
 * filter (7.18.3.3).
 */
final class GrainTemplate {
  static final int PITCH = 82;

  /** The filter leaves this much alone at the top and the sides. */
  private static final int MARGIN = 3;

  private static final int[] SEED_MASKS = {0, 0xb524, 0x49d8};
  private static final int[] GAUSSIAN =
      requireNonNull(
          NumberTables.readNamed(GrainTemplate.class, "gaussian-sequence.txt")
              .get("Gaussian_Sequence"));

  final int shiftX;
  final int shiftY;
  final int[] values;
  private final int max;

  /** Chroma's grain may follow that of {@code luma}, which is null if luma has none. */
  GrainTemplate(
      FilmGrain grain, int plane, Chroma chroma, int bitDepth, @Nullable GrainTemplate luma) {
    shiftX = chroma.shiftX(plane);
    shiftY = chroma.shiftY(plane);
    max = (1 << (bitDepth - 1)) - 1;
    int width = shiftX == 0 ? PITCH : 44;
    int height = shiftY == 0 ? 73 : 38;
    values = new int[PITCH * height];
    GrainModel model = grain.model();
    GrainRandom random = new GrainRandom(grain.seed() ^ SEED_MASKS[plane]);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        values[y * PITCH + x] =
            Arithmetic.round(GAUSSIAN[random.next(11)], 12 - bitDepth + model.grainScaleShift);
      }
    }
    int[] taps = model.taps[plane];
    int[] offsets = new int[2 * model.lag * (model.lag + 1)];
    int side = 2 * model.lag + 1;
    Arrays.setAll(offsets, i -> (i / side - model.lag) * PITCH + i % side - model.lag);
    for (int y = MARGIN; y < height; y++) {
      for (int x = MARGIN; x < width - MARGIN; x++) {
        int fromLuma = luma == null ? 0 : taps[offsets.length] * lumaMean(luma, x, y);
        shape(y * PITCH + x, taps, offsets, fromLuma, model.tapShift);
      }
    }
  }

  /** To the range of grain. */
  int clip(int value) {
    return Arithmetic.clamp(value, ~max, max);
  }

  private void shape(int at, int[] taps, int[] offsets, int fromLuma, int shift) {
    int sum = fromLuma;
    for (int i = 0; i < offsets.length; i++) {
      sum += taps[i] * values[at + offsets[i]];
    }
    values[at] = clip(values[at] + Arithmetic.round(sum, shift));
  }

  /** A sample counts twice in a direction without subsampling. */
  private int lumaMean(GrainTemplate luma, int x, int y) {
    int upper = (((y - MARGIN) << shiftY) + MARGIN) * PITCH + ((x - MARGIN) << shiftX) + MARGIN;
    int lower = upper + shiftY * PITCH;
    int[] grain = luma.values;
    return Arithmetic.round(
        grain[upper] + grain[upper + shiftX] + grain[lower] + grain[lower + shiftX], 2);
  }
}
