package org.refscope.codec.format.h264.reconstruct;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The thresholds at one plane's block edges (8.7.2.2). A subclass has the samples. */
abstract class PlaneFilter {
  // Tables 8-16 and 8-17, from index 16 up; below it nothing is filtered.
  private static final int FIRST_INDEX = 16;
  private static final int[] ALPHA = {
    4, 4, 5, 6, 7, 8, 9, 10, 12, 13, 15, 17, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90,
    101, 113, 127, 144, 162, 182, 203, 226, 255, 255
  };
  private static final int[] BETA = {
    2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14,
    15, 15, 16, 16, 17, 17, 18, 18
  };
  private static final int[][] CLIP = {
    {
      0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 6, 7,
      8, 9, 10, 11, 13
    },
    {
      0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 7, 8, 8, 10,
      11, 12, 13, 15, 17
    },
    {
      0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 6, 7, 8, 9, 10, 11, 13,
      14, 16, 18, 20, 23, 25
    }
  };

  static final int INDEX_COUNT = ALPHA.length;

  final boolean lumaLike;
  int index;
  int alpha;
  int beta;

  private final int depthShift;

  private boolean protectsP;
  private boolean protectsQ;

  PlaneFilter(boolean lumaLike, int max) {
    this.lumaLike = lumaLike;
    depthShift = Integer.bitCount(max) - 8;
  }

  static PlaneFilter of(Target plane, @Nullable EdgeKernels vector) {
    return plane.hasBytes
        ? new PackedEdgeFilter(plane.bytes, plane.lumaLike, vector)
        : new EdgeFilter(plane.samples, plane.lumaLike, plane.max);
  }

  /** Sets the thresholds for an edge; returns false if they let nothing through. */
  public final boolean setQp(int averageQp, int offsetA, int offsetB) {
    index = Math.min(51, averageQp + offsetA) - FIRST_INDEX;
    int indexB = Math.min(51, averageQp + offsetB) - FIRST_INDEX;
    if ((index | indexB) < 0) {
      return false;
    }
    alpha = ALPHA[index] << depthShift;
    beta = BETA[indexB] << depthShift;
    return true;
  }

  /** The samples of a lossless macroblock stay as they are (8.7.2.3). */
  final void protect(boolean sideP, boolean sideQ) {
    protectsP = sideP;
    protectsQ = sideQ;
  }

  /**
   * Filters {@code count} lines for each byte of {@code strengths}; {@code at} is the first q0. If
   * {@code along} is 0, there is one line and one strength.
   */
  final void filter(int at, int across, int along, int count, int strengths) {
    if (!protectsP && !protectsQ) {
      filterBothSides(at, across, along, count, strengths);
    } else if (!protectsP || !protectsQ) {
      filterOneSide(at, across, along, count, strengths);
    }
  }

  private void filterOneSide(int at, int across, int along, int count, int strengths) {
    int lines = count * (4 - Integer.numberOfLeadingZeros(strengths) / 8);
    int first = protectsP ? at - 3 * across : at;
    IntUnaryOperator place = i -> first + i / 3 * along + i % 3 * across;
    int[] kept = IntStream.range(0, 3 * lines).map(i -> sample(place.applyAsInt(i))).toArray();
    filterBothSides(at, across, along, count, strengths);
    for (int i = 0; i < kept.length; i++) {
      setSample(place.applyAsInt(i), kept[i]);
    }
  }

  /** The value tC0 at a strength from 1 to 3. */
  final int limitAt(int strength) {
    return limitAt(strength, index) << depthShift;
  }

  /** The same for 8 bits, at any index. */
  static int limitAt(int strength, int index) {
    return CLIP[strength - 1][index];
  }

  abstract void filterBothSides(int at, int across, int along, int count, int strengths);

  abstract int sample(int at);

  abstract void setSample(int at, int value);
}
