package org.refscope.codec.format.av1.predict;

import java.util.List;
import org.refscope.codec.format.av1.picture.Block;

/**
 * The masks that split a block along a straight edge (7.11.3.11). Each is a part of one of six
 * large patterns, which have a soft edge through their centre.
 */
final class Wedges {
  private static final int SIDE = 64;

  /** The directions of the edge, by their angle. */
  private static final int FLAT = 0;

  private static final int UPRIGHT = 1;
  private static final int AT_27 = 2;
  private static final int AT_63 = 3;
  private static final int AT_117 = 4;
  private static final int AT_153 = 5;

  /** The eight weights around an edge; it is 0 before them and 64 after. */
  private static final int[] UPRIGHT_RAMP = {0, 2, 7, 21, 43, 57, 62, 64};

  private static final int[][] OBLIQUE_RAMPS = {
    {1, 4, 11, 27, 46, 58, 62, 63}, {1, 2, 6, 18, 37, 53, 60, 63}
  };

  /** A direction, and a point on the edge in eighths of the block's width and height. */
  private record Edge(int direction, int x, int y) {}

  /** The first four and the last eight values of wedge_index, for every shape of block. */
  private static final List<Edge> OBLIQUE =
      List.of(
          new Edge(AT_27, 4, 4),
          new Edge(AT_63, 4, 4),
          new Edge(AT_117, 4, 4),
          new Edge(AT_153, 4, 4),
          new Edge(AT_27, 4, 2),
          new Edge(AT_27, 4, 6),
          new Edge(AT_153, 4, 2),
          new Edge(AT_153, 4, 6),
          new Edge(AT_63, 2, 4),
          new Edge(AT_63, 6, 4),
          new Edge(AT_117, 2, 4),
          new Edge(AT_117, 6, 4));

  /** The values from 4 to 7, for tall, square and wide blocks. */
  private static final List<List<Edge>> STRAIGHT =
      List.of(
          List.of(
              new Edge(FLAT, 4, 2),
              new Edge(FLAT, 4, 4),
              new Edge(FLAT, 4, 6),
              new Edge(UPRIGHT, 4, 4)),
          List.of(
              new Edge(FLAT, 4, 2),
              new Edge(FLAT, 4, 6),
              new Edge(UPRIGHT, 2, 4),
              new Edge(UPRIGHT, 6, 4)),
          List.of(
              new Edge(UPRIGHT, 2, 4),
              new Edge(UPRIGHT, 4, 4),
              new Edge(UPRIGHT, 6, 4),
              new Edge(FLAT, 4, 4)));

  private static final byte[][] PATTERNS = new byte[6][SIDE * SIDE];

  static {
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        int upright = weightAt(UPRIGHT_RAMP, x);
        int oblique = weightAt(OBLIQUE_RAMPS[y % 2], x - SIDE / 4 + (y + 1) / 2);
        PATTERNS[UPRIGHT][y * SIDE + x] = (byte) upright;
        PATTERNS[FLAT][x * SIDE + y] = (byte) upright;
        PATTERNS[AT_63][y * SIDE + x] = (byte) oblique;
        PATTERNS[AT_27][x * SIDE + y] = (byte) oblique;
        PATTERNS[AT_117][y * SIDE + SIDE - 1 - x] = (byte) (Masks.FULL - oblique);
        PATTERNS[AT_153][(SIDE - 1 - x) * SIDE + y] = (byte) (Masks.FULL - oblique);
      }
    }
  }

  private Wedges() {}

  /** Writes a block's mask, row by row. */
  static void fill(Block block, short[] mask) {
    int width = 4 * block.columns;
    int height = 4 * block.rows;
    int index = block.wedgeIndex;
    Edge edge =
        index / 4 == 1
            ? STRAIGHT.get(1 + Integer.signum(width - height)).get(index - 4)
            : OBLIQUE.get(index < 4 ? index : index - 4);
    byte[] pattern = PATTERNS[edge.direction];
    int corner = (SIDE / 2 - edge.y * height / 8) * SIDE + SIDE / 2 - edge.x * width / 8;
    boolean inverted = block.invertsMask != isLightAlongTopAndLeft(pattern, corner, width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int weight = pattern[corner + y * SIDE + x];
        mask[y * width + x] = (short) (inverted ? Masks.FULL - weight : weight);
      }
    }
  }

  /** With a sign of 0, the first prediction has the side that holds most of those two edges. */
  private static boolean isLightAlongTopAndLeft(byte[] pattern, int corner, int width, int height) {
    int sum = 0;
    for (int x = 0; x < width; x++) {
      sum += pattern[corner + x];
    }
    for (int y = 1; y < height; y++) {
      sum += pattern[corner + y * SIDE];
    }
    int count = width + height - 1;
    return (sum + count / 2) / count < Masks.FULL / 2;
  }

  private static int weightAt(int[] ramp, int x) {
    int place = x - (SIDE - ramp.length) / 2;
    return place < 0 ? 0 : place < ramp.length ? ramp[place] : Masks.FULL;
  }
}
