package org.refscope.codec.format.h264.reconstruct;

/**
 * Filters eight columns of a horizontal edge at once, at strengths below 4 (8.7.2.3) and for up to
 * 12 bits. The scalar twin is {@link EdgeFilter}. {@code at} is the first q0, and {@code limits}
 * holds each column's tC0 from {@code column} on, or -1 where the strength is 0.
 */
interface EdgeKernels {
  int COLUMNS = 8;

  void luma(
      char[] samples, int at, int stride, int alpha, int beta, short[] limits, int column, int max);

  void chroma(
      char[] samples, int at, int stride, int alpha, int beta, short[] limits, int column, int max);
}
