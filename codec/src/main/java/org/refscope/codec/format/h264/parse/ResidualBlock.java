package org.refscope.codec.format.h264.parse;

import java.util.stream.IntStream;

/** One kind of transform block: its category, and the place of each coefficient in coded order. */
public final class ResidualBlock {
  // The values of ctxBlockCat for luma and chroma (Table 9-42).
  static final int LUMA_DC = 0;
  static final int LUMA_AC = 1;
  static final int LUMA_4X4 = 2;
  static final int CHROMA_DC = 3;
  static final int CHROMA_AC = 4;
  static final int LUMA_8X8 = 5;

  final int category;
  final int[] places;

  /** The first and last of {@link #places} that are coded. */
  final int first;

  final int last;

  /** How many scan positions an SVC slice codes, if it leaves some to other layers; else 0. */
  final int splitPositions;

  /** Takes every {@code step}th entry of a scan from {@code from} on, times {@code spacing}. */
  ResidualBlock(int category, byte[] scan, int from, int step, int spacing) {
    this.category = category;
    places =
        IntStream.iterate(from, i -> i < scan.length, i -> i + step)
            .map(i -> scan[i] * spacing)
            .toArray();
    first = 0;
    last = places.length - 1;
    splitPositions = 0;
  }

  private ResidualBlock(ResidualBlock whole, int first, int last, int splitPositions) {
    category = whole.category;
    places = whole.places;
    this.first = first;
    this.last = last;
    this.splitPositions = splitPositions;
  }

  /** This kind, of which only scan_idx_start to scan_idx_end are coded (7.3.5.3). */
  ResidualBlock within(int start, int end) {
    int positions = end - start < 15 ? end - start + 1 : 0;
    return switch (category) {
      case LUMA_AC, CHROMA_AC ->
          new ResidualBlock(this, Math.max(0, start - 1), end - 1, positions);
      case LUMA_8X8 -> new ResidualBlock(this, 4 * start, 4 * end + 3, positions);
      default -> new ResidualBlock(this, start, end, positions);
    };
  }
}
