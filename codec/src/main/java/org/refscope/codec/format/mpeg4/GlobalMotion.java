package org.refscope.codec.format.mpeg4;

import org.refscope.codec.model.Area;

/** The affine motion that an S picture's warping points describe, in the standard's integers. */
final class GlobalMotion {

  private static final int SIXTEENTHS = 16;

  private final ObjectLayer layer;
  private final int range;

  /** The warped position is counted in this many parts of a sample. */
  private final int parts;

  /** By axis: how far the top left corner moves, in {@link #parts}. */
  private final long[] origin = new long[2];

  /** By axis: how its motion grows for each sample across and down, scaled up by the shift. */
  private final long[] perColumn = new long[2];

  private final long[] perRow = new long[2];
  private final int shift;

  GlobalMotion(ObjectLayer layer, VopHeader header) {
    this.layer = layer;
    range = 1 << (header.fCodes[0] + 4);
    parts = 2 << layer.warpingAccuracy;
    int width = layer.format.codedWidth();
    int height = layer.format.codedHeight();
    int widthBits = ObjectLayer.bitsToCount(width);
    int heightBits = ObjectLayer.bitsToCount(height);
    shift = widthBits + heightBits + 3 - layer.warpingAccuracy;
    int[][] points = header.trajectory;
    for (int axis = 0; axis < 2 && points.length > 0; axis++) {
      origin[axis] = (long) parts / 2 * points[0][axis];
      if (points.length > 1) {
        perColumn[axis] = growth(points[0][axis], points[1][axis], width, widthBits) << heightBits;
      }
      if (points.length > 2) {
        perRow[axis] = growth(points[0][axis], points[2][axis], height, heightBits) << widthBits;
      }
    }
    if (points.length == 2) {
      // Two points give zoom and rotation, which are the same both ways.
      perRow[0] = -perColumn[1];
      perRow[1] = perColumn[0];
    }
  }

  /** The mean motion of a macroblock's samples along one axis, in the layer's vector steps. */
  int meanSteps(Area macroblock, int axis) {
    long sum = 0;
    for (int y = macroblock.y(); y < macroblock.bottom(); y++) {
      for (int x = macroblock.x(); x < macroblock.right(); x++) {
        sum +=
            origin[axis]
                + ((perColumn[axis] * x + perRow[axis] * y + (1L << (shift - 1))) >> shift);
      }
    }
    long mean = rounded(sum, 1L << (layer.warpingAccuracy + (layer.quarterSample ? 7 : 8)));
    return (int) Math.max(-range, Math.min(range - 1, mean));
  }

  /**
   * How much further than the corner a virtual point moves, in sixteenths of a sample. It lies at
   * the next power of two past the picture's side, so that shifts can stand for divisions.
   */
  private static long growth(int cornerHalves, int furtherHalves, int side, int sideBits) {
    long corner = (long) SIXTEENTHS / 2 * cornerHalves;
    return rounded(side * corner + (((long) SIXTEENTHS / 2 * furtherHalves) << sideBits), side)
        - corner;
  }

  /** Halves round away from zero. */
  static long rounded(long dividend, long divisor) {
    return (dividend + (dividend < 0 ? -divisor / 2 : divisor / 2)) / divisor;
  }
}
