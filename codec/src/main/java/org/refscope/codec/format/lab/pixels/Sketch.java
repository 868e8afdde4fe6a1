package org.refscope.codec.format.lab.pixels;

import java.util.BitSet;
import java.util.stream.IntStream;

/** A picture shrunk to about a hundred points across, for comparing scenes cell by cell. */
public final class Sketch {
  /**
   * How many points a cell may have moved since the picture before, or since its scene was seen.
   */
  private static final int NEAR = 4;

  private static final int FAR = 16;

  private static final int MAX_SIDE = 160;
  private static final int CELL = 8;

  /** The mean difference of a cell's points at which it counts as changed. */
  private static final int CHANGED_LEVELS = 9;

  private final Plane luma;
  private final int columns;
  private final int rows;

  public Sketch(Samples picture) {
    Plane full = picture.plane(0);
    int factor =
        Math.min(
            (Math.max(full.width, full.height) + MAX_SIDE - 1) / MAX_SIDE,
            Math.min(full.width, full.height) / CELL);
    luma = new Plane(full.width / factor, full.height / factor, FAR);
    columns = luma.width / CELL;
    rows = luma.height / CELL;
    int step = (factor + 3) / 4;
    int perSide = (factor + step - 1) / step;
    for (int y = 0; y < luma.height; y++) {
      for (int x = 0; x < luma.width; x++) {
        luma.samples[luma.at(x, y)] =
            (char) (sum(full, full.at(x * factor, y * factor), factor, step) / (perSide * perSide));
      }
    }
    luma.extend(luma.width, luma.height);
  }

  /** The share of cells that the picture before or after this one does not hold. */
  public double shareNotIn(Sketch neighbour) {
    return (double) cellsNotIn(neighbour).cardinality() / (columns * rows);
  }

  /**
   * The share of cells that differ from the picture before by twice as much as counts as a change.
   */
  public double shareReplacedSince(Sketch previous) {
    return (double) cellsNotIn(previous, 2 * CHANGED_LEVELS).cardinality() / (columns * rows);
  }

  /** The cells that {@code other} holds nowhere near their place. */
  public BitSet cellsNotIn(Sketch other) {
    return cellsNotIn(other, CHANGED_LEVELS);
  }

  private BitSet cellsNotIn(Sketch other, int levels) {
    int limit = levels * CELL * CELL;
    BitSet changed = new BitSet();
    for (int cell = 0; cell < columns * rows; cell++) {
      changed.set(cell, leastDifference(other, cornerOf(cell), CELL, NEAR, limit) >= limit);
    }
    return changed;
  }

  /**
   * The share of this picture's detail that {@code other} predicts. Flat cells, which any two
   * pictures have in common, count for little.
   */
  public double detailFoundIn(Sketch other) {
    long detail = 1;
    long found = 0;
    // Among so many places a small cell would find a match by chance, so these are larger.
    int size = Math.min(columns, rows) > 1 ? 2 * CELL : CELL;
    for (int y = 0; y + size <= luma.height; y += size) {
      for (int x = 0; x + size <= luma.width; x += size) {
        int own = detailOf(luma.at(x, y), size);
        detail += own;
        found += Math.max(0, own - leastDifference(other, luma.at(x, y), size, FAR, own / 8));
      }
    }
    return (double) found / (double) detail;
  }

  /** How far a cell's points lie from their mean, in sum. */
  private int detailOf(int at, int size) {
    int mean = sum(luma, at, size, 1) / (size * size);
    return IntStream.range(0, size * size)
        .map(i -> Math.abs(luma.samples[at + i / size * luma.stride + i % size] - mean))
        .sum();
  }

  /** Stops looking once a place differs by less than {@code enough}. */
  private int leastDifference(Sketch other, int at, int size, int reach, int enough) {
    int least = Integer.MAX_VALUE;
    for (int y = 0; y <= 2 * reach && least >= enough; y++) {
      for (int x = 0; x <= 2 * reach && least >= enough; x++) {
        int moved = at + outward(y) * luma.stride + outward(x);
        least =
            Math.min(
                least,
                Kernels.BEST.differenceFromAverage(
                    other.luma.samples, moved, moved, luma.stride, luma, at, size, size));
      }
    }
    return least;
  }

  private int cornerOf(int cell) {
    return luma.at(cell % columns * CELL, cell / columns * CELL);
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
