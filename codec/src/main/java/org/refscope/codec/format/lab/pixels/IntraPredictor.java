package org.refscope.codec.format.lab.pixels;

import java.util.Arrays;

/** Predicts a square of 4 or 8 from the samples to its left and above. */
public final class IntraPredictor {
  public static final int PLANAR = 0;
  public static final int DC = 1;

  /** Directions run from below left, through left, above left and above, to above right. */
  public static final int FIRST_DIRECTION = 2;

  public static final int MODES = 19;
  private static final int HORIZONTAL = 6;
  private static final int DIAGONAL = 10;
  private static final int VERTICAL = 14;

  /** How far a direction moves along the edge for each sample away from it, in 32nds. */
  private static final int[] SLOPES = {
    32, 21, 13, 6, 0, -6, -13, -21, -32, -21, -13, -6, 0, 6, 13, 21, 32
  };

  private static final int CORNER = 17;

  /** The left column from the bottom up, the corner, and the row above. */
  private final int[] plain = new int[2 * CORNER + 1];

  private final int[] smooth = new int[2 * CORNER + 1];
  private final int[] line = new int[2 * CORNER + 1];
  private int size;

  /** Such as "planar" or "from above". */
  public static String describe(int mode) {
    return switch (mode) {
      case PLANAR -> "planar";
      case DC -> "flat (DC)";
      case HORIZONTAL -> "from the left";
      case VERTICAL -> "from above";
      default -> "along direction " + mode + ", from " + side(mode);
    };
  }

  private static String side(int mode) {
    if (mode < HORIZONTAL) {
      return "below left";
    }
    return mode < VERTICAL ? "above left" : "above right";
  }

  /** Takes the neighbours of a square; the flags say whether the far halves are decoded. */
  public void load(
      Plane plane, int x, int y, int blockSize, boolean hasAboveRight, boolean hasBelowLeft) {
    size = blockSize;
    char[] samples = plane.samples;
    int at = plane.at(x, y);
    int substitute = y > 0 ? samples[at - plane.stride] : 128;
    substitute = x > 0 ? samples[at - 1] : substitute;
    plain[CORNER] = x > 0 && y > 0 ? samples[at - plane.stride - 1] : substitute;
    int lastLeft = hasBelowLeft ? 2 * size - 1 : size - 1;
    int lastAbove = hasAboveRight ? 2 * size - 1 : size - 1;
    for (int i = 0; i <= 2 * size; i++) {
      plain[CORNER - 1 - i] =
          x > 0 ? samples[at - 1 + Math.min(i, lastLeft) * plane.stride] : substitute;
      plain[CORNER + 1 + i] =
          y > 0 ? samples[at - plane.stride + Math.min(i, lastAbove)] : substitute;
    }
    for (int i = CORNER - 2 * size; i <= CORNER + 2 * size; i++) {
      smooth[i] = (plain[i - 1] + 2 * plain[i] + plain[i + 1] + 2) >> 2;
    }
  }

  public void predict(int mode, Plane target, int at) {
    if (mode == PLANAR) {
      planar(size == 8 ? smooth : plain, target, at);
    } else if (mode == DC) {
      flat(target, at);
    } else {
      int slope = SLOPES[mode - FIRST_DIRECTION];
      // Other slopes are smoothed by their interpolation.
      layLine(
          size == 8 && Math.abs(slope) == 32 ? smooth : plain, mode >= DIAGONAL ? 1 : -1, slope);
      directional(
          slope,
          target.samples,
          at,
          mode >= DIAGONAL ? 1 : target.stride,
          mode >= DIAGONAL ? target.stride : 1);
    }
  }

  private void planar(int[] edge, Plane target, int at) {
    int shift = size == 8 ? 4 : 3;
    int right = edge[CORNER + 1 + size];
    int bottom = edge[CORNER - 1 - size];
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        int across = (size - 1 - x) * edge[CORNER - 1 - y] + (x + 1) * right;
        int down = (size - 1 - y) * edge[CORNER + 1 + x] + (y + 1) * bottom;
        target.samples[at + y * target.stride + x] = (char) ((across + down + size) >> shift);
      }
    }
  }

  private void flat(Plane target, int at) {
    int sum = size;
    for (int i = 1; i <= size; i++) {
      sum += plain[CORNER - i] + plain[CORNER + i];
    }
    for (int y = 0; y < size; y++) {
      Arrays.fill(
          target.samples,
          at + y * target.stride,
          at + y * target.stride + size,
          (char) (sum / (2 * size)));
    }
  }

  /** Lays the main edge out in one line, continued past the corner by the other edge. */
  private void layLine(int[] edge, int side, int slope) {
    for (int i = 0; i <= (slope > 0 ? 2 * size : size); i++) {
      line[CORNER + i] = edge[CORNER + side * i];
    }
    for (int i = 1; slope < 0 && i < -((size * slope) >> 5); i++) {
      line[CORNER - i] = edge[CORNER - side * Math.min(size, (32 * i - slope / 2) / -slope)];
    }
  }

  private void directional(int slope, char[] target, int at, int along, int away) {
    for (int row = 0; row < size; row++) {
      int position = (row + 1) * slope;
      int from = CORNER + 1 + (position >> 5);
      int fraction = position & 31;
      for (int i = 0; i < size; i++) {
        target[at + row * away + i * along] =
            (char) (((32 - fraction) * line[from + i] + fraction * line[from + i + 1] + 16) >> 5);
      }
    }
  }
}
