package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.PredictionUnit;
import org.refscope.codec.format.hevc.parse.Slice;
import org.refscope.codec.format.hevc.syntax.ChromaOffsets;
import org.refscope.codec.format.hevc.syntax.Deblocking;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;

/**
 * Finds the edges that run one way, and how strongly each is to be filtered. They lie on a grid of
 * 8.
 */
final class Deblocker {
  private static final int INTRA_STRENGTH = 2;

  /** The clipping limit tc, for quantisers from {@link #FIRST_TC_QP} on; below that it is 0. */
  private static final int[] TC = {
    1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8, 9, 10, 11, 13, 14,
    16, 18, 20, 22, 24
  };

  private static final int FIRST_TC_QP = 18;

  private final CodingMap map;
  private final FrameFormat format;
  private final boolean vertical;
  private final EdgeFilter[] filters;

  /** The step from a sample to its neighbour before the edge. */
  private final int backX;

  private final int backY;

  /** Where the strengths go in place of the filter, when a block is explained. */
  private @Nullable EdgeCollector collector;

  Deblocker(CodingMap map, Plane[] planes, boolean vertical) {
    this.map = map;
    this.vertical = vertical;
    format = map.sps.format;
    filters =
        Arrays.stream(planes)
            .map(plane -> new EdgeFilter(plane, vertical))
            .toArray(EdgeFilter[]::new);
    backX = vertical ? 1 : 0;
    backY = 1 - backX;
  }

  /** Derives the strengths of these units' edges, and filters nothing. */
  static void collect(
      CodingMap map, List<CodingUnit> units, boolean vertical, EdgeCollector edges) {
    Deblocker deblocker = new Deblocker(map, new Plane[0], vertical);
    deblocker.collector = edges;
    deblocker.filter(units);
  }

  void filter(List<CodingUnit> units) {
    for (CodingUnit unit : units) {
      if (unit.slice != null && unit.slice.tools.deblocking.enabled()) {
        filterUnit(unit, unit.slice);
      }
    }
  }

  private void filterUnit(CodingUnit unit, Slice slice) {
    boolean hasInnerEdges =
        unit.endPartition() - unit.firstPartition > 1 || unit.endTransform() > unit.firstTransform;
    for (int depth = 0; depth < (hasInnerEdges ? unit.width : 1); depth += 8) {
      int x = unit.x + depth * backX;
      int y = unit.y + depth * backY;
      boolean outer = depth == 0;
      if (!outer || (map.contains(x - backX, y - backY) && mayCross(unit, x, y))) {
        filterEdge(x, y, unit.width, outer, slice);
      }
    }
  }

  private boolean mayCross(CodingUnit unit, int x, int y) {
    return map.filtersAcross(map.partitionAt(x - backX, y - backY).unit, unit);
  }

  private void filterEdge(int startX, int startY, int length, boolean outer, Slice slice) {
    int edgeMark = vertical ? CodingMap.LEFT_EDGE : CodingMap.TOP_EDGE;
    for (int done = 0; done < length; done += 4) {
      int x = startX + done * backY;
      int y = startY + done * backX;
      int marks = map.marksAt(x, y);
      boolean transformEdge = outer || (marks & edgeMark) != 0;
      int before = map.partitionNumberAt(x - backX, y - backY);
      int after = map.partitionNumberAt(x, y);
      if (transformEdge || before != after) {
        boolean hasLevels =
            transformEdge
                && ((marks | map.marksAt(x - backX, y - backY)) & CodingMap.HAS_LEVELS) != 0;
        PredictionUnit p = map.partition(before);
        PredictionUnit q = map.partition(after);
        int strength = 0;
        if (p.unit.isIntra() || q.unit.isIntra()) {
          strength = INTRA_STRENGTH;
        } else if (hasLevels || (before != after && !movesAlike(p, q))) {
          strength = 1;
        }
        if (collector != null) {
          collector.add(vertical, x, y, strength, causeOf(p, q, strength, hasLevels));
        } else if (strength > 0) {
          filterPiece(x, y, strength, p.unit, q.unit, slice);
        }
      }
    }
  }

  private static BlockEdge.Cause causeOf(
      PredictionUnit p, PredictionUnit q, int strength, boolean hasLevels) {
    if (strength != 1) {
      return strength == 0 ? BlockEdge.Cause.ALIKE : BlockEdge.Cause.INTRA;
    }
    if (hasLevels) {
      return BlockEdge.Cause.COEFFICIENTS;
    }
    return referencesOf(p).equals(referencesOf(q))
        ? BlockEdge.Cause.VECTORS
        : BlockEdge.Cause.REFERENCES;
  }

  private static List<Integer> referencesOf(PredictionUnit partition) {
    return Stream.of(0, 1)
        .filter(list -> partition.referenceIndex(list) >= 0)
        .map(list -> partition.target(list).poc())
        .sorted()
        .toList();
  }

  private void filterPiece(int x, int y, int strength, CodingUnit p, CodingUnit q, Slice slice) {
    Deblocking settings = slice.tools.deblocking;
    int qp = (p.qp() + q.qp() + 1) >> 1;
    int tcOffset = 2 * (strength - 1) + settings.tcOffset();
    int tc = tc(qp + tcOffset, 0);
    if (tc > 0) {
      filters[0].allowChanges(!p.isUnfiltered(), !q.isUnfiltered());
      filters[0].luma(x, y, beta(qp + settings.betaOffset()), tc);
    }
    Chroma chroma = format.chroma();
    for (int plane = 1; strength == INTRA_STRENGTH && plane < filters.length; plane++) {
      int chromaX = x >> chroma.shiftX(plane);
      int chromaY = y >> chroma.shiftY(plane);
      if ((vertical ? chromaX : chromaY) % 8 == 0) {
        int chromaQp =
            ChromaOffsets.chromaQp(qp + slice.header.pps.chromaOffsets.of(plane), chroma);
        filters[plane].allowChanges(!p.isUnfiltered(), !q.isUnfiltered());
        filters[plane].chroma(
            chromaX,
            chromaY,
            4 >> (vertical ? chroma.shiftY(plane) : chroma.shiftX(plane)),
            tc(chromaQp + tcOffset, plane));
      }
    }
  }

  private int tc(int qp, int plane) {
    return qp < FIRST_TC_QP
        ? 0
        : TC[Math.min(qp - FIRST_TC_QP, TC.length - 1)] << (format.bits(plane) - 8);
  }

  private int beta(int qp) {
    return qp < 16 ? 0 : Math.max(qp - 10, 2 * Math.min(qp, 51) - 38) << (format.lumaBits() - 8);
  }

  /**
   * Whether both use the same pictures, through whichever lists, with vectors less than a sample
   * apart.
   */
  private static boolean movesAlike(PredictionUnit p, PredictionUnit q) {
    if (p.motion().isBi() != q.motion().isBi()) {
      return false;
    }
    if (!p.motion().isBi()) {
      return isClose(p, p.motion().index0() < 0 ? 1 : 0, q, q.motion().index0() < 0 ? 1 : 0);
    }
    return (isClose(p, 0, q, 0) && isClose(p, 1, q, 1))
        || (isClose(p, 0, q, 1) && isClose(p, 1, q, 0));
  }

  private static boolean isClose(PredictionUnit p, int listP, PredictionUnit q, int listQ) {
    return Math.abs(p.mvX(listP) - q.mvX(listQ)) < 4
        && Math.abs(p.mvY(listP) - q.mvY(listQ)) < 4
        && p.target(listP).poc() == q.target(listQ).poc();
  }
}
