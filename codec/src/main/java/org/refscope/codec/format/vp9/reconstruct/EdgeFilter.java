package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.support.simd.Lanes.EACH;
import static org.refscope.codec.support.simd.Lanes.maskOf;

import org.refscope.codec.support.simd.Lanes;

/**
 * Smooths four positions along an edge at once, in {@link Lanes}. A step that is too large for a
 * coding error stays. Where both sides are flat, the filter reaches further, if the transforms
 * allow.
 *
 * <pre>
 * line   0 ...  4  5  6  7 | 8  9 10 11 ... 15
 *       p7 ... p3 p2 p1 p0 | q0 q1 q2 q3 ... q7
 * </pre>
 */
final class EdgeFilter {
  /** The first line after the edge. */
  static final int Q0 = 8;

  private static final int P0 = Q0 - 1;

  private final int sharpness;
  private final int extraBits;
  private final long max;
  private final long grey;

  /** Each limit is stored so that adding a greater difference to it sets a lane's top bit. */
  private final long flatLimit;

  private long innerLimit;
  private long edgeLimit;
  private long steepLimit;
  private int level;

  EdgeFilter(int sharpness, int bitDepth) {
    this.sharpness = sharpness;
    extraBits = bitDepth - 8;
    max = ((1 << bitDepth) - 1) * EACH;
    grey = (1 << (bitDepth - 1)) * EACH;
    flatLimit = limitOf(1 << extraBits);
  }

  void setLevel(int next) {
    if (next != level) {
      level = next;
      int inner = level >> (sharpness > 4 ? 2 : sharpness > 0 ? 1 : 0);
      inner = Math.max(1, sharpness > 0 ? Math.min(inner, 9 - sharpness) : inner);
      innerLimit = limitOf(inner << extraBits);
      edgeLimit = limitOf(2 * ((2 * (level + 2) + inner) << extraBits) + 1);
      steepLimit = limitOf((level >> 4) << extraBits);
    }
  }

  /**
   * The first step of a filter of 4, 8 or 16, which needs four lines on each side and changes two.
   * Returns a mask of the flat lanes, which it leaves for {@link #smooth}.
   */
  long nudgeUnlessFlat(long[] lines, int size) {
    long p3 = lines[P0 - 3];
    long p2 = lines[P0 - 2];
    long p1 = lines[P0 - 1];
    long p0 = lines[P0];
    long q0 = lines[Q0];
    long q1 = lines[Q0 + 1];
    long q2 = lines[Q0 + 2];
    long q3 = lines[Q0 + 3];

    // With twice the limit and one more, this tests 2 |p0 - q0| + |p1 - q1| / 2.
    long rough =
        apart(4 * (p0 - q0), p1 - q1, edgeLimit)
            | apart(4 * (p0 - q0), q1 - p1, edgeLimit)
            | apart(p3, p2, innerLimit)
            | apart(p2, p1, innerLimit)
            | apart(p1, p0, innerLimit)
            | apart(q3, q2, innerLimit)
            | apart(q2, q1, innerLimit)
            | apart(q1, q0, innerLimit);
    long filtered = maskOf(~rough);
    long flat = 0;
    if (size > 4) {
      long uneven =
          apart(p1, p0, flatLimit)
              | apart(p2, p0, flatLimit)
              | apart(p3, p0, flatLimit)
              | apart(q1, q0, flatLimit)
              | apart(q2, q0, flatLimit)
              | apart(q3, q0, flatLimit);
      flat = filtered & maskOf(~uneven);
    }
    if (flat != filtered) {
      nudge(lines, filtered & ~flat, p1, p0, q0, q1);
    }
    return flat;
  }

  /**
   * The second step, for which a filter of 16 needs all lines. Returns how many lines on each side
   * hold its changes: 4 or 8.
   */
  int smooth(long[] lines, int size, long flat) {
    long flatFar = size == 16 && flat != 0 ? flat & maskOf(~unevenFar(lines)) : 0;
    if (flatFar != flat) {
      smoothNear(lines, flat & ~flatFar & max);
    }
    if (flatFar == 0) {
      return 4;
    }
    smoothFar(lines, flatFar & max);
    return 8;
  }

  /**
   * Moves the two sides towards each other; where a side is steep, only the samples at the edge.
   * Lanes have no sign, so each change carries a share of mid-grey.
   */
  private void nudge(long[] lines, long chosen, long p1, long p0, long q0, long q1) {
    long steep = chosen & maskOf(apart(p1, p0, steepLimit) | apart(q1, q0, steepLimit));
    long outerStep = clip(grey + (p1 & steep) - (q1 & steep));
    long change = clip(outerStep + 3 * ((q0 & chosen) - (p0 & chosen)));
    long forQ = clip(change + 4 * EACH) >>> 3 & max;
    long forP = clip(change + 3 * EACH) >>> 3 & max;
    lines[Q0] = clip(q0 + (grey >>> 3) - forQ);
    lines[P0] = clip(p0 - (grey >>> 3) + forP);
    long half = ((forQ + EACH) >>> 1 & max & ~steep) - (grey >>> 4 & ~steep);
    lines[Q0 + 1] = clip(q1 - half);
    lines[P0 - 1] = clip(p1 + half);
  }

  private long unevenFar(long[] lines) {
    long uneven = 0;
    for (int i = 4; i < 8; i++) {
      uneven |=
          apart(lines[P0 - i], lines[P0], flatLimit) | apart(lines[Q0 + i], lines[Q0], flatLimit);
    }
    return uneven;
  }

  /** Gives each line the mean of those within 3 of it, with its own counted twice. */
  private static void smoothNear(long[] lines, long chosen) {
    long p3 = lines[P0 - 3];
    long p2 = lines[P0 - 2];
    long p1 = lines[P0 - 1];
    long p0 = lines[P0];
    long q0 = lines[Q0];
    long q1 = lines[Q0 + 1];
    long q2 = lines[Q0 + 2];
    long q3 = lines[Q0 + 3];
    long window = 4 * EACH + 3 * p3 + p2 + p1 + p0 + q0;
    lines[P0 - 2] = either((window + p2) >>> 3, p2, chosen);
    window += q1 - p3;
    lines[P0 - 1] = either((window + p1) >>> 3, p1, chosen);
    window += q2 - p3;
    lines[P0] = either((window + p0) >>> 3, p0, chosen);
    window += q3 - p3;
    lines[Q0] = either((window + q0) >>> 3, q0, chosen);
    window += q3 - p2;
    lines[Q0 + 1] = either((window + q1) >>> 3, q1, chosen);
    window += q3 - p1;
    lines[Q0 + 2] = either((window + q2) >>> 3, q2, chosen);
  }

  /** The same for those within 7. */
  private static void smoothFar(long[] lines, long chosen) {
    long p7 = lines[P0 - 7];
    long p6 = lines[P0 - 6];
    long p5 = lines[P0 - 5];
    long p4 = lines[P0 - 4];
    long p3 = lines[P0 - 3];
    long p2 = lines[P0 - 2];
    long p1 = lines[P0 - 1];
    long p0 = lines[P0];
    long q0 = lines[Q0];
    long q1 = lines[Q0 + 1];
    long q2 = lines[Q0 + 2];
    long q3 = lines[Q0 + 3];
    long q4 = lines[Q0 + 4];
    long q5 = lines[Q0 + 5];
    long q6 = lines[Q0 + 6];
    long q7 = lines[Q0 + 7];
    long window = 8 * EACH + 7 * p7 + p6 + p5 + p4 + p3 + p2 + p1 + p0 + q0;
    lines[P0 - 6] = either((window + p6) >>> 4, p6, chosen);
    window += q1 - p7;
    lines[P0 - 5] = either((window + p5) >>> 4, p5, chosen);
    window += q2 - p7;
    lines[P0 - 4] = either((window + p4) >>> 4, p4, chosen);
    window += q3 - p7;
    lines[P0 - 3] = either((window + p3) >>> 4, p3, chosen);
    window += q4 - p7;
    lines[P0 - 2] = either((window + p2) >>> 4, p2, chosen);
    window += q5 - p7;
    lines[P0 - 1] = either((window + p1) >>> 4, p1, chosen);
    window += q6 - p7;
    lines[P0] = either((window + p0) >>> 4, p0, chosen);
    window += q7 - p7;
    lines[Q0] = either((window + q0) >>> 4, q0, chosen);
    window += q7 - p6;
    lines[Q0 + 1] = either((window + q1) >>> 4, q1, chosen);
    window += q7 - p5;
    lines[Q0 + 2] = either((window + q2) >>> 4, q2, chosen);
    window += q7 - p4;
    lines[Q0 + 3] = either((window + q3) >>> 4, q3, chosen);
    window += q7 - p3;
    lines[Q0 + 4] = either((window + q4) >>> 4, q4, chosen);
    window += q7 - p2;
    lines[Q0 + 5] = either((window + q5) >>> 4, q5, chosen);
    window += q7 - p1;
    lines[Q0 + 6] = either((window + q6) >>> 4, q6, chosen);
  }

  private static long either(long changed, long unchanged, long chosen) {
    return unchanged ^ ((unchanged ^ changed) & chosen);
  }

  private static long limitOf(int difference) {
    return (0x7fff - difference) * EACH;
  }

  /** Answers whether two values differ by more than the limit. */
  private static long apart(long one, long other, long limit) {
    long difference = one - other;
    return (limit + difference) | (limit - difference);
  }

  /** Limits each lane to the range of a sample. A negative lane has borrowed from the next. */
  private long clip(long lanes) {
    return (lanes & ~max) == 0 ? lanes : clipEach(lanes);
  }

  private long clipEach(long lanes) {
    long raised = lanes + Lanes.TOPS;
    return ((raised & maskOf(raised)) | maskOf(raised - max - EACH)) & max;
  }
}
