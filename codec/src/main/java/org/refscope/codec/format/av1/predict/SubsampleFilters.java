package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.picture.Block;

/** The taps that interpolate between samples, for each filter and each sixteenth (7.11.3.4). */
final class SubsampleFilters {
  static final int TAPS = 8;

  /** How many of the taps lie before the sample at or before the position. */
  static final int TAPS_BEFORE = 3;

  static final int PHASES = 16;

  private static final int SMOOTH = 1;
  private static final int SHORT_REGULAR = 4;
  private static final int SHORT_SMOOTH = 5;
  private static final int[] TABLE = Tables.named("Subpel_Filters");
  private static final int[][] ALL =
      IntStream.range(0, TABLE.length / TAPS)
          .mapToObj(row -> Arrays.copyOfRange(TABLE, TAPS * row, TAPS * (row + 1)))
          .toArray(int[][]::new);

  private SubsampleFilters() {}

  /** For a value of interp_filter, and a block that is {@code length} long in its direction. */
  static int[] taps(int filter, int length, int phase) {
    boolean shortened = length <= 4 && filter != Block.BILINEAR;
    int kind = !shortened ? filter : filter == SMOOTH ? SHORT_SMOOTH : SHORT_REGULAR;
    return ALL[PHASES * kind + phase];
  }

  /** Eight taps on samples that lie {@code step} apart. */
  static int sum(int[] taps, short[] samples, int at, int step) {
    int sum = 0;
    for (int i = 0; i < TAPS; i++) {
      sum += taps[i] * samples[at + i * step];
    }
    return sum;
  }
}
