package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.HALF;

import java.util.Arrays;

/** One interpolation filter, laid out for {@link FilterKernels}. */
final class Taps {
  private static final Taps[] LUMA = of(Interpolator.LUMA_FILTERS);
  private static final Taps[] CHROMA = of(Interpolator.CHROMA_FILTERS);

  /** Each tap, repeated to fill a vector. JDK 25 would redo a broadcast in each turn of a loop. */
  final short[] spread;

  /** In quarters of a sample; 0 for a chroma filter, which has only the four inner taps. */
  final int lumaFraction;

  /** How many taps lie before the four inner ones. */
  final int outer;

  private Taps(int[] filter, int fraction) {
    spread = new short[filter.length * HALF];
    for (int i = 0; i < spread.length; i++) {
      spread[i] = (short) filter[i / HALF];
    }
    outer = filter.length / 2 - 2;
    lumaFraction = outer == 0 ? 0 : fraction;
  }

  static Taps of(boolean luma, int fraction) {
    return (luma ? LUMA : CHROMA)[fraction];
  }

  private static Taps[] of(int[][] filters) {
    Taps[] all = new Taps[filters.length];
    Arrays.setAll(all, fraction -> new Taps(filters[fraction], fraction));
    return all;
  }
}
