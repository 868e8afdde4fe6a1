package org.refscope.codec.lab.pixels;

import java.util.BitSet;

/** A picture shrunk to about a hundred points across, for comparing scenes cell by cell. */
public final class Sketch {
  /** How many points a cell may have moved since the picture before, or since its scene was seen. */
  public static final int NEAR = 4;

  public static final int FAR = 12;

  private static final int MAX_SIDE = 160;
  private static final int CELL = 8;

  /** The mean difference of a cell's points at which it counts as changed. */
  private static final int CHANGED_LEVELS = 9;

  private final Plane luma;
  private final int columns;
  private final int rows;

  public Sketch(Samples picture) {
    Plane full = picture.plane(0);
    int factor = Math.min((Math.max(full.width, full.height) + MAX_SIDE - 1) / MAX_SIDE, Math.min(full.width, full.height) / CELL);
    luma = new Plane(full.width / factor, full.height / factor, FAR);
    columns = luma.width / CELL;
    rows = luma.height / CELL;
    int step = (factor + 3) / 4;
    int perSide = (factor + step - 1) / step;
    for (int y = 0; y < luma.height; y++) {
      for (int x = 0; x < luma.width; x++) {
        luma.samples[luma.at(x, y)] = (char) (sum(full, full.at(x * factor, y * factor), factor, step) / (perSide * perSide));
      }
    }
    luma.extend(luma.width, luma.height);
  }

  public BitSet allCells() {
    BitSet all = new BitSet();
    all.set(0, columns * rows);
    return all;
  }

  /** The share of cells that the picture before or after this one does not hold. */
  public double shareNotIn(Sketch neighbour) {
    return (double) cellsNotIn(neighbour, NEAR).cardinality() / (columns * rows);
  }

  /** The cells that {@code other} holds nowhere within {@code reach} of their place. */
  public BitSet cellsNotIn(Sketch other, int reach) {
    BitSet changed = new BitSet();
    for (int cell = 0; cell < columns * rows; cell++) {
      changed.set(cell, !isIn(other, luma.at(cell % columns * CELL, cell / columns * CELL), reach));
    }
    return changed;
  }

  private boolean isIn(Sketch other, int at, int reach) {
    for (int y = 0; y <= 2 * reach; y++) {
      for (int x = 0; x <= 2 * reach; x++) {
        int moved = at + outward(y) * luma.stride + outward(x);
        if (Kernels.BEST.differenceFromAverage(other.luma.samples, moved, moved, luma.stride, luma, at, CELL, CELL)
            < CHANGED_LEVELS * CELL * CELL) {
          return true;
        }
      }
    }
    return false;
  }

  /** 0, -1, 1, -2, 2 and so on: most cells have hardly moved. */
  private static int outward(int count) {
    return (count >> 1) ^ -(count & 1);
  }

  private static int sum(Plane plane, int at, int size, int step) {
    int sum = 0;
    for (int y = 0; y < size; y += step) {
      for (int x = 0; x < size; x += step) {
        sum += plane.samples[at + y * plane.stride + x];
      }
    }
    return sum;
  }
}
