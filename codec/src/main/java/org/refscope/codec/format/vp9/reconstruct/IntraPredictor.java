package org.refscope.codec.format.vp9.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.vp9.syntax.Mode;

/** Predicts a transform block from the row above it and the column to its left. */
final class IntraPredictor {
  /** The place of the corner in {@link #edge}. */
  private static final int CORNER = 64;

  /** From far below on the left, up to the corner, and on to the far right. */
  private final int[] edge = new int[2 * CORNER + 2];

  /** A directional mode's values. Each row of the block is a stretch of this line. */
  private final Plane line;

  IntraPredictor(int bitDepth) {
    line = Plane.blank(4 * 32, 1, bitDepth);
  }

  /**
   * Takes the row above: {@code known} samples from the plane, and then the last one repeated. With
   * none known, the row and the corner are just below mid-grey.
   */
  void takeAbove(Plane plane, int at, int side, int known, boolean hasLeft) {
    int grey = 1 << (plane.bitDepth - 1);
    int above = at - plane.width;
    edge[CORNER] = known == 0 ? grey - 1 : hasLeft ? plane.get(above - 1) : grey + 1;
    for (int i = 0; i < known; i++) {
      edge[CORNER + 1 + i] = plane.get(above + i);
    }
    Arrays.fill(edge, CORNER + 1 + known, CORNER + 1 + 2 * side, edge[CORNER + known]);
  }

  /** The same for the column to the left, which stands in just above mid-grey. */
  void takeLeft(Plane plane, int at, int side, int known) {
    for (int i = 0; i < known; i++) {
      edge[CORNER - 1 - i] = plane.get(at - 1 + i * plane.width);
    }
    int rest = known == 0 ? (1 << (plane.bitDepth - 1)) + 1 : edge[CORNER - known];
    Arrays.fill(edge, CORNER - 2 * side, CORNER - known, rest);
  }

  void predict(Plane plane, int at, int side, int mode, boolean hasAbove, boolean hasLeft) {
    switch (mode) {
      case Mode.DC -> {
        line.fill(0, side, mean(side, hasAbove, hasLeft));
        copyRows(plane, at, side, 0, 0);
      }
      case Mode.VERTICAL -> {
        for (int x = 0; x < side; x++) {
          line.set(x, edge[CORNER + 1 + x]);
        }
        copyRows(plane, at, side, 0, 0);
      }
      case Mode.HORIZONTAL -> {
        for (int y = 0; y < side; y++) {
          plane.fill(at + y * plane.width, side, edge[CORNER - 1 - y]);
        }
      }
      case Mode.TRUE_MOTION -> trueMotion(plane, at, side);
      case Mode.D45 -> downLeft(plane, at, side);
      case Mode.D135 -> downRight(plane, at, side);
      case Mode.D63 -> steepLeft(plane, at, side);
      case Mode.D117 -> steepRight(plane, at, side);
      case Mode.D153 -> flatDown(plane, at, side);
      default -> flatUp(plane, at, side);
    }
  }

  private int mean(int side, boolean hasAbove, boolean hasLeft) {
    int sum = 0;
    for (int i = 1; i <= side; i++) {
      sum += (hasAbove ? edge[CORNER + i] : 0) + (hasLeft ? edge[CORNER - i] : 0);
    }
    int count = (hasAbove ? side : 0) + (hasLeft ? side : 0);
    return count == 0 ? 1 << (line.bitDepth - 1) : (sum + count / 2) / count;
  }

  /** Carries the slope of each edge across the block. */
  private void trueMotion(Plane plane, int at, int side) {
    for (int y = 0; y < side; y++) {
      int slope = edge[CORNER - 1 - y] - edge[CORNER];
      for (int x = 0; x < side; x++) {
        plane.set(at + y * plane.width + x, plane.clip(edge[CORNER + 1 + x] + slope));
      }
    }
  }

  private void downLeft(Plane plane, int at, int side) {
    for (int i = 0; i < 2 * side - 2; i++) {
      line.set(i, smoothed(CORNER + 2 + i));
    }
    line.set(2 * side - 2, edge[CORNER + 2 * side]);
    copyRows(plane, at, side, 0, 1);
  }

  private void downRight(Plane plane, int at, int side) {
    for (int i = 0; i < 2 * side - 1; i++) {
      line.set(i, smoothed(CORNER - side + 1 + i));
    }
    copyRows(plane, at, side, side - 1, -1);
  }

  /** Even rows lie between two samples of the edge, and odd rows on one. */
  private void steepLeft(Plane plane, int at, int side) {
    int odd = 2 * side;
    for (int i = 0; i < side + side / 2; i++) {
      line.set(i, between(CORNER + 1 + i));
      line.set(odd + i, smoothed(CORNER + 2 + i));
    }
    for (int y = 0; y < side; y++) {
      plane.copy(at + y * plane.width, line, y % 2 * odd + y / 2, side, 1);
    }
  }

  /** The same, but the rows move to the right, and the left edge fills in behind them. */
  private void steepRight(Plane plane, int at, int side) {
    int odd = 2 * side;
    int start = side / 2 - 1;
    for (int i = -start; i < side; i++) {
      line.set(start + i, i < 0 ? smoothed(CORNER + 2 * i + 1) : between(CORNER + i));
      line.set(odd + start + i, smoothed(CORNER + (i < 0 ? 2 * i : i)));
    }
    for (int y = 0; y < side; y++) {
      plane.copy(at + y * plane.width, line, y % 2 * odd + start - y / 2, side, 1);
    }
  }

  /** Even columns lie between two samples of the left edge, and odd columns on one. */
  private void flatDown(Plane plane, int at, int side) {
    for (int i = 0; i < side; i++) {
      line.set(2 * i, between(CORNER - side + i));
      line.set(2 * i + 1, smoothed(CORNER - side + i + 1));
      line.set(2 * side + i, smoothed(CORNER + 1 + i));
    }
    copyRows(plane, at, side, 2 * side - 2, -2);
  }

  private void flatUp(Plane plane, int at, int side) {
    for (int i = 0; i < side + side / 2; i++) {
      line.set(2 * i, between(CORNER - 2 - i));
      line.set(2 * i + 1, smoothed(CORNER - 2 - i));
    }
    copyRows(plane, at, side, 0, 2);
  }

  private void copyRows(Plane plane, int at, int side, int first, int step) {
    for (int y = 0; y < side; y++) {
      plane.copy(at + y * plane.width, line, first + y * step, side, 1);
    }
  }

  /** The mean of a sample of the edge and the next. */
  private int between(int place) {
    return (edge[place] + edge[place + 1] + 1) >> 1;
  }

  private int smoothed(int place) {
    return (edge[place - 1] + 2 * edge[place] + edge[place + 1] + 2) >> 2;
  }
}
