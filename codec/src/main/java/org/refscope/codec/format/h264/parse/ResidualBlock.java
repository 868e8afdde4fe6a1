package org.refscope.codec.format.h264.parse;

import java.util.stream.IntStream;

/** One kind of transform block: its category, and the place of each coefficient in coded order. */
final class ResidualBlock {
  // The values of ctxBlockCat for luma and chroma (Table 9-42).
  static final int LUMA_DC = 0;
  static final int LUMA_AC = 1;
  static final int LUMA_4X4 = 2;
  static final int CHROMA_DC = 3;
  static final int CHROMA_AC = 4;
  static final int LUMA_8X8 = 5;

  final int category;
  final int[] places;

  /** Takes every {@code step}th entry of a scan from {@code first} on, times {@code spacing}. */
  ResidualBlock(int category, byte[] scan, int first, int step, int spacing) {
    this.category = category;
    places =
        IntStream.iterate(first, i -> i < scan.length, i -> i + step)
            .map(i -> scan[i] * spacing)
            .toArray();
  }
}
