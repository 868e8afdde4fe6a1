package org.refscope.codec.format.av1.grain;

import static org.refscope.codec.format.av1.grain.GrainTemplate.PITCH;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.syntax.FilmGrain;

/**
 * A plane's noise, row by row from the top (7.18.3.5). Each block of 32x32 luma samples is cut from
 * a random place in the template, and may be blended with the blocks above it and to its left.
 */
final class NoiseRows {
  private static final int LUMA_SIDE = 32;
  private static final int WEIGHT_BITS = 5;

  /** By subsampling, for each line of an overlap: the weights of the old block and the new. */
  private static final int[][][] WEIGHTS = {{{27, 17}, {17, 27}}, {{23, 22}}};

  private final FilmGrain grain;
  private final GrainTemplate template;
  private final int blockWidth;
  private final int blockHeight;
  private final int[] row;
  private final int[] upperRow;

  /** Where in the template each block starts: in this stripe of blocks, and in the one above. */
  private final int[] origins;

  private final int[] upperOrigins;

  NoiseRows(FilmGrain grain, GrainTemplate template, int width) {
    this.grain = grain;
    this.template = template;
    blockWidth = LUMA_SIDE >> template.shiftX;
    blockHeight = LUMA_SIDE >> template.shiftY;
    origins = new int[(width + blockWidth - 1) / blockWidth];
    upperOrigins = new int[origins.length];
    row = new int[origins.length * blockWidth];
    upperRow = new int[row.length];
  }

  /** The result is good until the next call, which must be for the next row. */
  int[] row(int y) {
    int line = y % blockHeight;
    if (line == 0) {
      startStripe(y / blockHeight);
    }
    cut(origins, line, row);
    int[][] weights = WEIGHTS[template.shiftY];
    if (grain.model().overlaps && y >= blockHeight && line < weights.length) {
      cut(upperOrigins, blockHeight + line, upperRow);
      for (int x = 0; x < row.length; x++) {
        row[x] = blend(upperRow[x], row[x], weights[line]);
      }
    }
    return row;
  }

  private void startStripe(int stripe) {
    System.arraycopy(origins, 0, upperOrigins, 0, origins.length);
    int mask = ((stripe * 37 + 178) & 255) << 8 | ((stripe * 173 + 105) & 255);
    GrainRandom random = new GrainRandom(grain.seed() ^ mask);
    for (int block = 0; block < origins.length; block++) {
      int place = random.next(8);
      origins[block] =
          offset(place & 15, template.shiftY) * PITCH + offset(place >> 4, template.shiftX);
    }
  }

  private static int offset(int random, int subsampling) {
    return subsampling == 0 ? 9 + 2 * random : 6 + random;
  }

  private void cut(int[] starts, int line, int[] target) {
    int[][] weights = WEIGHTS[template.shiftX];
    for (int block = 0, x = 0; block < starts.length; block++, x += blockWidth) {
      System.arraycopy(template.values, starts[block] + line * PITCH, target, x, blockWidth);
      for (int i = 0; grain.model().overlaps && block > 0 && i < weights.length; i++) {
        int old = template.values[starts[block - 1] + line * PITCH + blockWidth + i];
        target[x + i] = blend(old, target[x + i], weights[i]);
      }
    }
  }

  private int blend(int old, int fresh, int[] weights) {
    return template.clip(Arithmetic.round(old * weights[0] + fresh * weights[1], WEIGHT_BITS));
  }
}
