package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import org.refscope.codec.format.h264.reconstruct.EdgeFilter;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;

/**
 * Runs H.264's deblocking filter over the grid of 8: all vertical edges, then all horizontal ones.
 */
final class EdgeSmoother {
  /** Vectors that differ by a whole sample leave a visible edge. */
  private static final int VISIBLE_QUARTERS = 4;

  private final Cells cells;

  EdgeSmoother(Cells cells) {
    this.cells = cells;
  }

  void filter(Samples samples, int qp) {
    EdgeFilter[] filters = new EdgeFilter[3];
    Arrays.setAll(filters, plane -> new EdgeFilter(samples.plane(plane).samples, plane == 0, 255));
    if (filters[0].setQp(qp, 0, 0)) {
      filters[1].setQp(Transform.chromaQp(qp), 0, 0);
      filters[2].setQp(Transform.chromaQp(qp), 0, 0);
      filterEdges(samples, filters, true);
      filterEdges(samples, filters, false);
    }
  }

  private void filterEdges(Samples samples, EdgeFilter[] filters, boolean vertical) {
    for (int y = vertical ? 0 : 8; y < cells.height; y += 8) {
      for (int x = vertical ? 8 : 0; x < cells.width; x += 8) {
        int cell = cells.at(x, y);
        boolean onCoarseGrid = (vertical ? x : y) % 16 == 0;
        int strength = strength(cell - (vertical ? 1 : cells.columns), cell, onCoarseGrid);
        for (int number = 0; strength > 0 && number < (onCoarseGrid ? 3 : 1); number++) {
          Plane plane = samples.plane(number);
          int shift = Math.min(1, number);
          filters[number].filterRun(
              plane.at(x >> shift, y >> shift),
              vertical ? 1 : plane.stride,
              vertical ? plane.stride : 1,
              8 >> shift,
              strength);
        }
      }
    }
  }

  private int strength(int one, int other, boolean onCoarseGrid) {
    long first = cells.motion[one];
    long second = cells.motion[other];
    if (first == 0 || second == 0) {
      return onCoarseGrid ? 4 : 3;
    }
    if (cells.hasLumaResidual[one] || cells.hasLumaResidual[other]) {
      return 2;
    }
    return first != second && (differ(first, second, 0) || differ(first, second, 1)) ? 1 : 0;
  }

  private static boolean differ(long first, long second, int list) {
    int one = Motion.inList(first, list);
    int other = Motion.inList(second, list);
    return Motion.index(one) != Motion.index(other)
        || Math.abs(Motion.x(one) - Motion.x(other)) >= VISIBLE_QUARTERS
        || Math.abs(Motion.y(one) - Motion.y(other)) >= VISIBLE_QUARTERS;
  }
}
