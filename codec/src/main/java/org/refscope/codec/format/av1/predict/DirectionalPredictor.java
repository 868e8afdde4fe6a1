package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Mode;

/**
 * Carries the edges into a block at one of 56 angles (7.11.2.4). The edges are smoothed first, and
 * for small blocks at fine angles they get twice the samples.
 */
final class DirectionalPredictor {
  private static final int FIRST = IntraEdges.FIRST;

  /** By angle: how far the line moves along the edge for each sample away from it, in 64ths. */
  private static final int[] SLOPES = Tables.named("Dr_Intra_Derivative");

  /** The outer, inner and middle tap, by strength. */
  private static final int[][] SMOOTHING = {{0, 0, 16}, {0, 4, 8}, {0, 5, 6}, {2, 4, 4}};

  private static final int NEVER = 360;

  /**
   * From which angles to an edge the strengths 1, 2 and 3 apply (7.11.2.9): by whether a neighbour
   * is smooth, and by width plus height in steps of 8.
   */
  private static final int[][][] STRENGTH_ANGLES = {
    {{56, NEVER, NEVER}, {40, NEVER, NEVER}, {8, 16, 32}, {0, 4, 32}, {0, 0, 0}},
    {{40, 64, NEVER}, {20, 48, NEVER}, {4, 4, 4}, {0, 0, 0}, {0, 0, 0}}
  };

  private final IntraEdges edges;
  private final boolean filtersEdges;
  private final int maxSample;
  private final short[] unfiltered;

  DirectionalPredictor(IntraEdges edges, boolean filtersEdges, int maxSample) {
    this.edges = edges;
    this.filtersEdges = filtersEdges;
    this.maxSample = maxSample;
    unfiltered = new short[edges.above.length + 4];
  }

  void predict(int mode, int angleDelta, Window target) {
    int angle = Mode.angleOf(mode, angleDelta);
    int width = edges.width;
    int height = edges.height;
    edges.load(angle < 90, angle > 180);
    if (angle % 90 == 0) {
      copyEdge(angle == 90, target);
      return;
    }
    int doubledAbove = 0;
    int doubledLeft = 0;
    if (filtersEdges) {
      boolean smooth = edges.hasSmoothNeighbour();
      if (angle > 90 && angle < 180 && width + height >= 24) {
        edges.setCorner(
            Arithmetic.round(
                5 * edges.left[FIRST] + 6 * edges.corner() + 5 * edges.above[FIRST], 4));
      }
      if (angle < 180) {
        int beyond = angle < 90 ? height : 0;
        int smoothed = edges.hasAbove ? Math.min(width, edges.columnsInFrame) + beyond : 0;
        doubledAbove = prepare(edges.above, Math.abs(angle - 90), smooth, smoothed, width + beyond);
      }
      if (angle > 90) {
        int beyond = angle > 180 ? width : 0;
        int smoothed = edges.hasLeft ? Math.min(height, edges.rowsInFrame) + beyond : 0;
        doubledLeft = prepare(edges.left, Math.abs(angle - 180), smooth, smoothed, height + beyond);
      }
    }
    if (angle < 90) {
      project(edges.above, doubledAbove, SLOPES[angle], target, true);
    } else if (angle > 180) {
      project(edges.left, doubledLeft, SLOPES[270 - angle], target, false);
    } else {
      projectBoth(doubledAbove, doubledLeft, SLOPES[180 - angle], SLOPES[angle - 90], target);
    }
  }

  private void copyEdge(boolean fromAbove, Window target) {
    for (int y = 0, row = target.at; y < edges.height; y++, row += target.stride) {
      if (fromAbove) {
        System.arraycopy(edges.above, FIRST, target.samples, row, edges.width);
      } else {
        Arrays.fill(target.samples, row, row + edges.width, edges.left[FIRST + y]);
      }
    }
  }

  /** Smooths the first samples of an edge. Returns 1 if it then doubles the edge, and else 0. */
  private int prepare(short[] edge, int angleToEdge, boolean smooth, int smoothed, int length) {
    int sides = edges.width + edges.height;
    int strength = 0;
    for (int from : STRENGTH_ANGLES[smooth ? 1 : 0][Math.min(4, (sides - 1) / 8)]) {
      strength += angleToEdge >= from ? 1 : 0;
    }
    if (strength > 0) {
      smooth(edge, smoothed, SMOOTHING[strength]);
    }
    if (angleToEdge >= 40 || sides > (smooth ? 8 : 16)) {
      return 0;
    }
    upsample(edge, length);
    return 1;
  }

  /** 7.11.2.12. */
  private void smooth(short[] edge, int length, int[] taps) {
    short[] old = copyWithMargins(edge, length);
    for (int i = 0; i < length; i++) {
      int sum =
          taps[0] * (old[i] + old[i + 4])
              + taps[1] * (old[i + 1] + old[i + 3])
              + taps[2] * old[i + 2];
      edge[FIRST + i] = (short) Arithmetic.round(sum, 4);
    }
  }

  /** 7.11.2.11. */
  private void upsample(short[] edge, int length) {
    short[] old = copyWithMargins(edge, length);
    edge[FIRST - 2] = old[0];
    for (int i = 0; i < length; i++) {
      int between = 9 * (old[i + 1] + old[i + 2]) - old[i] - old[i + 3];
      edge[FIRST + 2 * i - 1] =
          (short) Arithmetic.clamp(Arithmetic.round(between, 4), 0, maxSample);
      edge[FIRST + 2 * i] = old[i + 2];
    }
  }

  /** The corner twice, the edge, and its last sample twice more. */
  private short[] copyWithMargins(short[] edge, int length) {
    unfiltered[0] = edge[FIRST - 1];
    System.arraycopy(edge, FIRST - 1, unfiltered, 1, length + 1);
    unfiltered[length + 2] = edge[FIRST + length - 1];
    unfiltered[length + 3] = edge[FIRST + length - 1];
    return unfiltered;
  }

  /** From one edge alone: each line parallel to it is that edge, shifted a little further. */
  private void project(short[] edge, int doubled, int slope, Window target, boolean fromAbove) {
    short[] out = target.samples;
    int lines = fromAbove ? edges.height : edges.width;
    int length = fromAbove ? edges.width : edges.height;
    int step = fromAbove ? 1 : target.stride;
    int last = FIRST + ((lines + length - 1) << doubled);
    edge[last + 1] = edge[last];
    for (int line = 0; line < lines; line++) {
      int position = ((line + 1) * slope) << doubled;
      int fraction = position >> 1 & 31;
      int from = FIRST + (position >> 6);
      int at = target.at + line * (fromAbove ? target.stride : 1);
      for (int i = 0; i < length; i++, at += step, from += 1 << doubled) {
        out[at] = between(edge, Math.min(from, last), fraction);
      }
    }
  }

  /** Between 90° and 180°, the samples near the left edge come from there. */
  private void projectBoth(
      int doubledAbove, int doubledLeft, int slopeAbove, int slopeLeft, Window target) {
    short[] out = target.samples;
    for (int y = 0, row = target.at; y < edges.height; y++, row += target.stride) {
      int shift = (y + 1) * slopeAbove;
      int fromLeft = Math.min(edges.width, (shift - 1) >> 6);
      for (int x = 0; x < fromLeft; x++) {
        int position = (64 * y - (x + 1) * slopeLeft) << doubledLeft;
        out[row + x] = between(edges.left, FIRST + (position >> 6), position >> 1 & 31);
      }
      for (int x = fromLeft; x < edges.width; x++) {
        int position = (64 * x - shift) << doubledAbove;
        out[row + x] = between(edges.above, FIRST + (position >> 6), position >> 1 & 31);
      }
    }
  }

  private static short between(short[] edge, int at, int thirtySeconds) {
    return (short) (edge[at] + (((edge[at + 1] - edge[at]) * thirtySeconds + 16) >> 5));
  }
}
