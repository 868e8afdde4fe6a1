package org.refscope.codec.format.hevc.reconstruct;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.PredictionUnit;
import org.refscope.codec.format.hevc.parse.Slice;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.BlockEdge;

/**
 * Finds the edges that run one way, and how strongly each is to be filtered. They lie on a grid of
 * 8.
 */
final class Deblocker {
  /** Of a unit's {@link CodingUnit#edges}, those on the grid. */
  private static final int ON_GRID = 0x5555;

  private final CodingMap map;
  private final boolean vertical;

  /** The step from a sample to its neighbour before the edge. */
  private final int backX;

  private final int backY;

  /** Null when a block is explained; the strengths then go to the {@link #collector}. */
  private @Nullable PieceFilter filter;

  private @Nullable EdgeCollector collector;

  Deblocker(CodingMap map, Plane[] planes, boolean vertical) {
    this(map, vertical);
    filter = new PieceFilter(planes, map.sps.format.chroma(), vertical);
  }

  private Deblocker(CodingMap map, boolean vertical) {
    this.map = map;
    this.vertical = vertical;
    backX = vertical ? 1 : 0;
    backY = 1 - backX;
  }

  /** Derives the strengths of these units' edges, and filters nothing. */
  static void collect(
      CodingMap map, List<CodingUnit> units, boolean vertical, EdgeCollector edges) {
    Deblocker deblocker = new Deblocker(map, vertical);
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
    int edges = unit.edges(vertical) & ON_GRID;
    if (!mayCrossInto(unit)) {
      edges &= ~1;
    }
    for (; edges != 0; edges &= edges - 1) {
      int depth = 4 * Integer.numberOfTrailingZeros(edges);
      for (int done = 0; done < unit.width; ) {
        int x = unit.x + (vertical ? depth : done);
        int y = unit.y + (vertical ? done : depth);
        done += filterStretch(x, y, slice);
      }
    }
  }

  private boolean mayCrossInto(CodingUnit unit) {
    int x = unit.x - backX;
    int y = unit.y - backY;
    return (x | y) >= 0 && map.filtersAcross(map.partitionAt(x, y).unit, unit);
  }

  /** Takes the edge as far as both sides keep their partitions, and returns that length. */
  private int filterStretch(int x, int y, Slice slice) {
    PredictionUnit p = map.partitionAt(x - backX, y - backY);
    PredictionUnit q = map.partitionAt(x, y);
    int length =
        vertical
            ? Math.min(p.y + p.height, q.y + q.height) - y
            : Math.min(p.x + p.width, q.x + q.width) - x;
    // Each of these has a bit for each piece.
    int all = (1 << (length >> 2)) - 1;
    int transformEdges =
        p.unit == q.unit
            ? marked(x, y, length, vertical ? CodingMap.LEFT_EDGE : CodingMap.TOP_EDGE)
            : all;
    int edges = p == q ? transformEdges : all;
    boolean intra = p.unit.isIntra() || q.unit.isIntra();
    int withLevels =
        intra
            ? 0
            : transformEdges
                & (withLevels(p, x - backX, y - backY, length) | withLevels(q, x, y, length));
    int filtered = intra || (p != q && !movesAlike(p, q)) ? edges : withLevels;
    int strength = intra ? PieceFilter.INTRA_STRENGTH : 1;
    if (filter != null && filtered != 0) {
      filter.filter(x, y, filtered, strength, p.unit, q.unit, slice);
    }
    for (; collector != null && edges != 0; edges &= edges - 1) {
      int piece = Integer.lowestOneBit(edges);
      int done = 4 * Integer.numberOfTrailingZeros(piece);
      int own = (filtered & piece) == 0 ? 0 : strength;
      collector.add(
          vertical,
          x + done * backY,
          y + done * backX,
          own,
          causeOf(p, q, own, (withLevels & piece) != 0));
    }
    return length;
  }

  private int withLevels(PredictionUnit side, int x, int y, int length) {
    return side.unit.endTransform() == side.unit.firstTransform
        ? 0
        : marked(x, y, length, CodingMap.HAS_LEVELS);
  }

  /** A bit for each cell along the edge that has the mark. */
  private int marked(int x, int y, int length, int mark) {
    int cells = 0;
    for (int piece = 1, left = length; left > 0; left -= 4, piece <<= 1) {
      cells |= piece & -(map.marksAt(x, y) & mark) >> 31;
      x += 4 * backY;
      y += 4 * backX;
    }
    return cells;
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

  /**
   * Whether both use the same pictures, through whichever lists, with vectors less than a sample
   * apart.
   */
  private static boolean movesAlike(PredictionUnit p, PredictionUnit q) {
    if (p.motion().matches(q.motion()) && p.unit.slice == q.unit.slice) {
      return true;
    }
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
