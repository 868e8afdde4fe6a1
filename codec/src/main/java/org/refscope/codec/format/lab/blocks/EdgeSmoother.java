package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.h264.reconstruct.EdgeFilter;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;

/**
 * Runs H.264's deblocking filter over the grid of 8: all vertical edges, then all horizontal ones.
 */
public final class EdgeSmoother {
  /** Vectors that differ by a whole sample leave a visible edge. */
  private static final int VISIBLE_QUARTERS = 4;

  private final Cells cells;

  EdgeSmoother(Cells cells) {
    this.cells = cells;
  }

  /** The strengths around and inside a coding unit. */
  public static List<BlockEdge> edgesOf(Cells cells, Area block) {
    EdgeSmoother smoother = new EdgeSmoother(cells);
    EdgeCollector edges = new EdgeCollector(block);
    for (int y = block.y(); y <= block.bottom() && y < cells.height; y += 4) {
      for (int x = block.x(); x <= block.right() && x < cells.width; x += 4) {
        if (x > 0 && x % 8 == 0) {
          smoother.collect(edges, true, x, y);
        }
        if (y > 0 && y % 8 == 0) {
          smoother.collect(edges, false, x, y);
        }
      }
    }
    return edges.finish((vertical, x, y) -> BlockEdge.Cause.PICTURE_BOUNDARY);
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

  private void collect(EdgeCollector edges, boolean vertical, int x, int y) {
    int cell = cells.at(x, y);
    int before = cell - (vertical ? 1 : cells.columns);
    int strength = strength(before, cell, (vertical ? x : y) % 16 == 0);
    BlockEdge.Cause cause =
        switch (strength) {
          case 4 -> BlockEdge.Cause.INTRA_ON_COARSE_GRID;
          case 3 -> BlockEdge.Cause.INTRA;
          case 2 -> BlockEdge.Cause.COEFFICIENTS;
          case 1 ->
              sameIndex(before, cell, 0) && sameIndex(before, cell, 1)
                  ? BlockEdge.Cause.VECTORS
                  : BlockEdge.Cause.REFERENCE_INDICES;
          default -> BlockEdge.Cause.ALIKE;
        };
    edges.add(vertical, x, y, strength, cause);
  }

  private boolean sameIndex(int one, int other, int list) {
    return Motion.index(Motion.inList(cells.motion[one], list))
        == Motion.index(Motion.inList(cells.motion[other], list));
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
