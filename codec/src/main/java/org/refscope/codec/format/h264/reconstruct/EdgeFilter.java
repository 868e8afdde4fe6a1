package org.refscope.codec.format.h264.reconstruct;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Filters the samples across one plane's block edges (8.7.2.2 to 8.7.2.4). */
public final class EdgeFilter {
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

  private final char[] samples;
  private final boolean lumaLike;
  private final int max;
  private final int depthShift;
  private final @Nullable EdgeKernels vector;
  private final short[] limits = new short[16];
  private int index;
  private int alpha;
  private int beta;
  private boolean protectsP;
  private boolean protectsQ;

  /** Filters a plane whose samples go up to {@code max}, by the luma rules or the chroma ones. */
  public EdgeFilter(char[] samples, boolean lumaLike, int max) {
    this(samples, lumaLike, max, null);
  }

  EdgeFilter(char[] samples, boolean lumaLike, int max, @Nullable EdgeKernels vector) {
    this.vector = max < 1 << 12 ? vector : null;
    this.samples = samples;
    this.lumaLike = lumaLike;
    this.max = max;
    depthShift = Integer.bitCount(max) - 8;
  }

  /** Sets the thresholds for an edge; returns false if they let nothing through. */
  public boolean setQp(int averageQp, int offsetA, int offsetB) {
    index = Math.min(51, averageQp + offsetA) - FIRST_INDEX;
    int indexB = Math.min(51, averageQp + offsetB) - FIRST_INDEX;
    if (index < 0 || indexB < 0) {
      return false;
    }
    alpha = ALPHA[index] << depthShift;
    beta = BETA[indexB] << depthShift;
    return true;
  }

  /** The samples of a lossless macroblock stay as they are (8.7.2.3). */
  void protect(boolean sideP, boolean sideQ) {
    protectsP = sideP;
    protectsQ = sideQ;
  }

  /** Filters {@code count} lines for each byte of {@code strengths}; {@code at} is the first q0. */
  void filter(int at, int across, int along, int count, int strengths) {
    if (!protectsP && !protectsQ) {
      filterBothSides(at, across, along, count, strengths);
    } else if (!protectsP || !protectsQ) {
      int lines = count * (4 - Integer.numberOfLeadingZeros(strengths) / 8);
      int first = protectsP ? at - 3 * across : at;
      IntUnaryOperator place = i -> first + i / 3 * along + i % 3 * across;
      int[] kept = IntStream.range(0, 3 * lines).map(i -> samples[place.applyAsInt(i)]).toArray();
      filterBothSides(at, across, along, count, strengths);
      for (int i = 0; i < kept.length; i++) {
        samples[place.applyAsInt(i)] = (char) kept[i];
      }
    }
  }

  private void filterBothSides(int at, int across, int along, int count, int strengths) {
    if (vector != null && along == 1 && (strengths & 4) == 0) {
      filterHorizontalEdge(vector, at, across, count, strengths);
      return;
    }
    // Mostly the whole edge has one strength, and one long run is faster than four short ones.
    int strength = strengths & 0xff;
    if (strengths == strength * EdgeStrengths.ALL) {
      filterRun(at, across, along, 4 * count, strength);
      return;
    }
    for (int rest = strengths, from = at; rest != 0; rest >>>= 8, from += count * along) {
      if ((rest & 0xff) != 0) {
        filterRun(from, across, along, count, rest & 0xff);
      }
    }
  }

  private void filterHorizontalEdge(
      EdgeKernels kernels, int at, int stride, int count, int strengths) {
    for (int piece = 0, column = 0; piece < 4; piece++, column += count) {
      int strength = strengths >> (8 * piece) & 3;
      short limit = (short) (strength == 0 ? -1 : CLIP[strength - 1][index] << depthShift);
      limits[column] = limit;
      limits[column + 1] = limit;
      limits[column + count - 2] = limit;
      limits[column + count - 1] = limit;
    }
    for (int column = 0; column < 4 * count; column += EdgeKernels.COLUMNS) {
      if (lumaLike) {
        kernels.luma(samples, at + column, stride, alpha, beta, limits, column, max);
      } else {
        kernels.chroma(samples, at + column, stride, alpha, beta, limits, column, max);
      }
    }
  }

  /** Filters {@code count} lines at one strength, from 1 to 4. */
  public void filterRun(int at, int across, int along, int count, int strength) {
    if (!lumaLike) {
      chroma(
          at,
          across,
          along,
          count,
          strength == 4 ? -1 : (CLIP[strength - 1][index] << depthShift) + 1);
    } else if (strength == 4) {
      strongLuma(at, across, along, count);
    } else {
      normalLuma(at, across, along, count, CLIP[strength - 1][index] << depthShift);
    }
  }

  private boolean isStep(int p1, int p0, int q0, int q1) {
    return stepMask(p1, p0, q0, q1) != 0;
  }

  /** All ones where the line is to be filtered, else 0. */
  private int stepMask(int p1, int p0, int q0, int q1) {
    return ((Math.abs(p0 - q0) - alpha) & (Math.abs(p1 - p0) - beta) & (Math.abs(q1 - q0) - beta))
        >> 31;
  }

  private void normalLuma(int first, int across, int along, int count, int limit) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      if (!isStep(p1, p0, q0, q1)) {
        continue;
      }
      int p2 = s[at - 3 * across];
      int q2 = s[at + 2 * across];
      // All ones where that side is flat.
      int flatP = (Math.abs(p2 - p0) - beta) >> 31;
      int flatQ = (Math.abs(q2 - q0) - beta) >> 31;
      int middle = (p0 + q0 + 1) >> 1;
      int delta = within((4 * (q0 - p0) + p1 - q1 + 4) >> 3, limit - flatP - flatQ);
      s[at - 2 * across] = (char) (p1 + (within((p2 + middle - 2 * p1) >> 1, limit) & flatP));
      s[at - across] = Pixels.toSample(p0 + delta, max);
      s[at] = Pixels.toSample(q0 - delta, max);
      s[at + across] = (char) (q1 + (within((q2 + middle - 2 * q1) >> 1, limit) & flatQ));
    }
  }

  private void strongLuma(int first, int across, int along, int count) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      if (isStep(p1, p0, q0, q1)) {
        boolean small = Math.abs(p0 - q0) < (alpha >> 2) + 2;
        strongSide(at - across, -across, small, p1, p0, q0, q1);
        strongSide(at, across, small, q1, q0, p0, p1);
      }
    }
  }

  /** One side of a strong edge, named as the p side; {@code away} leads away from the edge. */
  private void strongSide(int at, int away, boolean small, int p1, int p0, int q0, int q1) {
    char[] s = samples;
    int p2 = s[at + 2 * away];
    if (small && Math.abs(p2 - p0) < beta) {
      int inner = p1 + p0 + q0;
      s[at] = (char) ((p2 + 2 * inner + q1 + 4) >> 3);
      s[at + away] = (char) ((p2 + inner + 2) >> 2);
      s[at + 2 * away] = (char) ((2 * s[at + 3 * away] + 3 * p2 + inner + 4) >> 3);
    } else {
      s[at] = (char) ((2 * p1 + p0 + q1 + 2) >> 2);
    }
  }

  /** A negative {@code limit} asks for the strong filter. */
  private void chroma(int first, int across, int along, int count, int limit) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      // A mask, since the processor cannot guess which lines are filtered.
      int filtered = stepMask(p1, p0, q0, q1);
      if (limit < 0) {
        s[at - across] = (char) (p0 + (((2 * p1 - 3 * p0 + q1 + 2) >> 2) & filtered));
        s[at] = (char) (q0 + (((2 * q1 - 3 * q0 + p1 + 2) >> 2) & filtered));
      } else {
        int delta = within((4 * (q0 - p0) + p1 - q1 + 4) >> 3, limit) & filtered;
        s[at - across] = Pixels.toSample(p0 + delta, max);
        s[at] = Pixels.toSample(q0 - delta, max);
      }
    }
  }

  private static int within(int value, int limit) {
    return Math.max(-limit, Math.min(value, limit));
  }
}
