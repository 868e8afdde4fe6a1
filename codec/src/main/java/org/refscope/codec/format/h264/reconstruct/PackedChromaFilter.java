package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.support.simd.Lanes;

/**
 * Filters an edge of 8-bit 4:2:0 Cb and Cr at once, on vectors, at strengths below 4. The scalar
 * twin is {@link PackedEdgeFilter}.
 */
final class PackedChromaFilter {
  // Where the rows of the lines start. Each has eight bytes of Cb, and then eight of Cr.
  private static final int P1 = 0;
  private static final int P0 = 16;
  private static final int Q0 = 32;
  private static final int Q1 = 48;
  private static final int LIMITS = 64;
  private static final int CR = 8;

  private final byte[] cb;
  private final byte[] cr;
  private final EdgeKernels kernels;
  private final byte[] lines = new byte[LIMITS + 16];

  PackedChromaFilter(byte[] cb, byte[] cr, EdgeKernels kernels) {
    this.cb = cb;
    this.cr = cr;
    this.kernels = kernels;
  }

  /** The same {@code thresholds} must hold for both planes; {@code at} is the first q0. */
  void filter(int at, int stride, boolean vertical, int strengths, PlaneFilter thresholds) {
    long limits = PackedEdgeFilter.chromaLimits(thresholds.index, strengths);
    Lanes.store(lines, LIMITS, limits);
    Lanes.store(lines, LIMITS + CR, limits);
    if (vertical) {
      takeColumns(cb, at - 2, stride, 0);
      takeColumns(cr, at - 2, stride, CR);
      kernels.chroma(lines, thresholds.alpha, thresholds.beta);
      returnColumns(cb, at - 1, stride, 0);
      returnColumns(cr, at - 1, stride, CR);
    } else {
      takeRows(cb, at, stride, 0);
      takeRows(cr, at, stride, CR);
      kernels.chroma(lines, thresholds.alpha, thresholds.beta);
      returnRows(cb, at, stride, 0);
      returnRows(cr, at, stride, CR);
    }
  }

  private void takeRows(byte[] plane, int at, int stride, int to) {
    Lanes.store(lines, to + P1, Lanes.load(plane, at - 2 * stride));
    Lanes.store(lines, to + P0, Lanes.load(plane, at - stride));
    Lanes.store(lines, to + Q0, Lanes.load(plane, at));
    Lanes.store(lines, to + Q1, Lanes.load(plane, at + stride));
  }

  private void returnRows(byte[] plane, int at, int stride, int from) {
    Lanes.store(plane, at - stride, Lanes.load(lines, from + P0));
    Lanes.store(plane, at, Lanes.load(lines, from + Q0));
  }

  private void takeColumns(byte[] plane, int at, int stride, int to) {
    long rows04 = twoRows(plane, at, stride);
    long rows15 = twoRows(plane, at + stride, stride);
    long rows26 = twoRows(plane, at + 2 * stride, stride);
    long rows37 = twoRows(plane, at + 3 * stride, stride);
    long evenP = Quads.evenLanes(rows04, rows26);
    long oddP = Quads.evenLanes(rows15, rows37);
    Lanes.store(lines, to + P1, evenBytes(evenP, oddP));
    Lanes.store(lines, to + P0, oddBytes(evenP, oddP));
    long evenQ = Quads.oddLanes(rows04, rows26);
    long oddQ = Quads.oddLanes(rows15, rows37);
    Lanes.store(lines, to + Q0, evenBytes(evenQ, oddQ));
    Lanes.store(lines, to + Q1, oddBytes(evenQ, oddQ));
  }

  private void returnColumns(byte[] plane, int at, int stride, int from) {
    long p0 = Lanes.load(lines, from + P0);
    long q0 = Lanes.load(lines, from + Q0);
    storePairs(plane, at, 2 * stride, evenBytes(p0, q0));
    storePairs(plane, at + stride, 2 * stride, oddBytes(p0, q0));
  }

  private static long twoRows(byte[] plane, int at, int stride) {
    return Quads.loadFour(plane, at) | Quads.loadFour(plane, at + 4 * stride) << 32;
  }

  private static void storePairs(byte[] plane, int at, int stride, long pairs) {
    Quads.storeTwo(plane, at, pairs);
    Quads.storeTwo(plane, at + stride, pairs >>> 16);
    Quads.storeTwo(plane, at + 2 * stride, pairs >>> 32);
    Quads.storeTwo(plane, at + 3 * stride, pairs >>> 48);
  }

  private static long evenBytes(long first, long second) {
    return Lanes.even(first) | Lanes.even(second) << 8;
  }

  private static long oddBytes(long first, long second) {
    return Lanes.odd(first) | (second & ~Lanes.LOW_BYTES);
  }
}
