package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.Pps;

/** The scale factors of one picture parameter set (8.5.8, 8.5.9). */
public final class Quantiser {
  // Table 8-15, from 30 up.
  private static final byte[] CHROMA_QP = {
    29, 30, 31, 32, 32, 33, 34, 34, 35, 35, 36, 36, 37, 37, 37, 38, 38, 38, 39, 39, 39, 39
  };
  private static final int[][] NORM_4X4 = {
    {10, 16, 13}, {11, 18, 14}, {13, 20, 16}, {14, 23, 18}, {16, 25, 20}, {18, 29, 23}
  };
  private static final int[][] FORWARD_4X4 = {
    {13107, 5243, 8066},
    {11916, 4660, 7490},
    {10082, 4194, 6554},
    {9362, 3647, 5825},
    {8192, 3355, 5243},
    {7282, 2893, 4559}
  };
  private static final int[][] NORM_8X8 = {
    {20, 18, 32, 19, 25, 24},
    {22, 19, 35, 21, 28, 26},
    {26, 23, 42, 24, 33, 31},
    {28, 25, 45, 26, 35, 33},
    {32, 28, 51, 30, 40, 38},
    {36, 32, 58, 34, 46, 43}
  };

  /** Which of the six 8x8 norms a position takes; the pattern repeats every four. */
  private static final byte[] CLASS_8X8 = {0, 3, 4, 3, 3, 1, 5, 1, 4, 5, 2, 5, 3, 1, 5, 1};

  private static final int QP_COUNT = 88;

  final Pps pps;
  private final int[] @Nullable [] scales = new int[12 * QP_COUNT][];

  public Quantiser(Pps pps) {
    this.pps = pps;
  }

  /** QPC for Cb (plane 1) or Cr, or QPY itself for plane 0; without the bit depth's offset. */
  public static int qpOf(int plane, int qpY, Pps pps) {
    if (plane == 0) {
      return qpY;
    }
    int offset = plane == 1 ? pps.chromaQpIndexOffset : pps.secondChromaQpIndexOffset;
    int index = Math.max(-pps.sps.qpOffset(plane), Math.min(51, qpY + offset));
    return index < 30 ? index : CHROMA_QP[index - 30];
  }

  /** LevelScale2 of equation 8-418: the multiplier that quantises a 4x4 coefficient. */
  public static int forwardScale(int qp, int position) {
    return FORWARD_4X4[qp % 6][class4x4(position)];
  }

  /** 0 where row and column are even, 1 where both are odd, else 2. */
  static int class4x4(int position) {
    int parities = position & 5;
    return parities == 0 ? 0 : 2 - parities / 5;
  }

  /** LevelScale, already shifted by qp / 6, in raster order; {@code qp} includes the offset. */
  public int[] scales(int size, int plane, boolean intra, int qp) {
    int slot = ((size == 8 ? 6 : 0) + (intra ? 3 : 0) + plane) * QP_COUNT + qp;
    int[] known = scales[slot];
    if (known == null) {
      known = pps.scalingMatrix.weights(size, plane, intra);
      for (int i = 0; i < known.length; i++) {
        int norm =
            size == 4
                ? NORM_4X4[qp % 6][class4x4(i)]
                : NORM_8X8[qp % 6][CLASS_8X8[4 * (i >> 3 & 3) + (i & 3)]];
        known[i] = (known[i] * norm) << (qp / 6);
      }
      scales[slot] = known;
    }
    return known;
  }
}
