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

  static final int P0 = Q0 - 1;

  /** The samples of each line. The caller loads and stores them. */
  final long[] words = new long[2 * Q0];

  private final long[] lines = new long[2 * Q0];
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

  /** Where the lanes lie in the words. */
  private int shift;

  EdgeFilter(int sharpness, int bitDepth) {
    this.sharpness = sharpness;
    extraBits = bitDepth - 8;
    max = ((1 << bitDepth) - 1) * EACH;
    grey = (1 << (bitDepth - 1)) * EACH;
    flatLimit = limitOf(1);
  }

  void setLevel(int next) {
    if (next != level) {
      level = next;
      int inner = level >> (sharpness > 4 ? 2 : sharpness > 0 ? 1 : 0);
      inner = Math.max(1, sharpness > 0 ? Math.min(inner, 9 - sharpness) : inner);
      innerLimit = limitOf(inner);
      edgeLimit = limitOf(2 * (level + 2) + inner);
      steepLimit = limitOf(level >> 4);
    }
  }

  /**
   * Filters the lanes that lie {@code laneShift} bits up in the words, with a filter of 4, 8 or 16.
   * Returns how many lines it may have changed on each side.
   */
  int apply(int size, int laneShift) {
    shift = laneShift;
    long p3 = take(P0 - 3);
    long p2 = take(P0 - 2);
    long p1 = take(P0 - 1);
    long p0 = take(P0);
    long q0 = take(Q0);
    long q1 = take(Q0 + 1);
    long q2 = take(Q0 + 2);
    long q3 = take(Q0 + 3);
    long step = 2 * distance(p0, q0) + (distance(p1, q1) >>> 1 & max);
    long rough =
        (step + edgeLimit)
            | apart(p3, p2, innerLimit)
            | apart(p2, p1, innerLimit)
            | apart(p1, p0, innerLimit)
            | apart(q3, q2, innerLimit)
            | apart(q2, q1, innerLimit)
            | apart(q1, q0, innerLimit);
    long filtered = maskOf(~rough);
    if (filtered == 0) {
      return 0;
    }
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
      nudge(filtered & ~flat, p1, p0, q0, q1);
    }
    return flat == 0 ? 2 : smoothFlat(size, flat);
  }

  private int smoothFlat(int size, long flat) {
    long flatFar = 0;
    if (size == 16) {
      long uneven = 0;
      for (int i = 4; i < 8; i++) {
        uneven |=
            apart(take(P0 - i), lines[P0], flatLimit) | apart(take(Q0 + i), lines[Q0], flatLimit);
      }
      flatFar = flat & maskOf(~uneven);
    }
    if (flatFar != flat) {
      smooth(flat & ~flatFar, 3, 3);
    }
    if (flatFar == 0) {
      return 3;
    }
    smooth(flatFar, 7, 4);
    return 7;
  }

  /**
   * Moves the two sides towards each other; where a side is steep, only the samples at the edge.
   * Lanes have no sign, so each change carries a share of mid-grey.
   */
  private void nudge(long chosen, long p1, long p0, long q0, long q1) {
    long steep = maskOf(apart(p1, p0, steepLimit) | apart(q1, q0, steepLimit));
    long outerStep = grey ^ ((clip(p1 + 2 * grey - q1, grey) ^ grey) & steep);
    long change = clip(outerStep + 3 * (q0 + 2 * grey - p0), 6 * grey);
    long forQ = clip(change + 4 * EACH, 0) >>> 3 & max;
    long forP = clip(change + 3 * EACH, 0) >>> 3 & max;
    put(Q0, clip(q0 + grey + (grey >>> 3) - forQ, grey), chosen);
    put(P0, clip(p0 + forP, grey >>> 3), chosen);
    long half = (forQ + EACH) >>> 1 & max;
    put(Q0 + 1, clip(q1 + grey + (grey >>> 4) - half, grey), chosen & ~steep);
    put(P0 - 1, clip(p1 + half, grey >>> 4), chosen & ~steep);
  }

  /** Gives each line the mean of those within {@code reach}, with its own counted twice. */
  private void smooth(long chosen, int reach, int log2Count) {
    int first = P0 - reach;
    int last = Q0 + reach;
    long window = (1 << (log2Count - 1)) * EACH + reach * lines[first];
    for (int i = first + 1; i <= Q0; i++) {
      window += lines[i];
    }
    for (int i = first + 1; i < last; i++) {
      put(i, (window + lines[i]) >>> log2Count & max, chosen);
      window += lines[Math.min(last, i + reach + 1)] - lines[Math.max(first, i - reach)];
    }
  }

  private long take(int line) {
    long lanes = words[line] >>> shift & max;
    lines[line] = lanes;
    return lanes;
  }

  private void put(int line, long lanes, long chosen) {
    words[line] ^= ((lines[line] ^ lanes) & chosen) << shift;
  }

  private long limitOf(int forEightBits) {
    return (0x7fff - (forEightBits << extraBits)) * EACH;
  }

  /** Answers whether two samples differ by more than the limit. */
  private static long apart(long one, long other, long limit) {
    long difference = one - other;
    return (limit + difference) | (limit - difference);
  }

  private static long distance(long one, long other) {
    long swap = (one ^ other) & maskOf(Lanes.TOPS + other - one);
    return (one ^ swap) - (other ^ swap);
  }

  /** Takes the bias off, and limits each lane to the range of a sample. */
  private long clip(long lanes, long bias) {
    long raised = lanes + Lanes.TOPS - bias;
    return ((raised & maskOf(raised)) | maskOf(raised - max - EACH)) & max;
  }
}
