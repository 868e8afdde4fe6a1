package org.refscope.codec.format.h264.reconstruct;

/**
 * Filters the 16 lines of an 8-bit edge, eight at a time (8.7.2.3, 8.7.2.4). The scalar twin is
 * {@link PackedEdgeFilter}. {@code at} is the first q0, and the strengths are one to a byte.
 */
interface EdgeKernels {
  /** The size of the array in which {@link #vertical} turns eight lines. */
  int ROOM_BYTES = 128;

  void horizontal(byte[] samples, int at, int stride, int strengths, PlaneFilter thresholds);

  void vertical(
      byte[] samples, int at, int stride, int strengths, PlaneFilter thresholds, byte[] room);

  /**
   * Filters the lines that {@link PackedChromaFilter} has laid out: rows of 16 bytes for p1, p0, q0
   * and q1, and then a short for each two lines with their tC.
   */
  void chroma(byte[] lines, int alpha, int beta);
}
