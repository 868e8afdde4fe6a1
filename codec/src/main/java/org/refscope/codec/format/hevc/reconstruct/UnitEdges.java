package org.refscope.codec.format.hevc.reconstruct;

import java.util.List;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.Slice;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;

/** Asks the deblocking filter for the strengths at a coding unit's edges. */
public final class UnitEdges {
  private UnitEdges() {}

  public static List<BlockEdge> of(CodingMap map, Area block) {
    // The right and bottom edges belong to the units beyond them.
    List<CodingUnit> touching =
        map.units().stream()
            .filter(unit -> unit.x() <= block.right() && unit.area().right() > block.x())
            .filter(unit -> unit.y() <= block.bottom() && unit.area().bottom() > block.y())
            .toList();
    EdgeCollector edges = new EdgeCollector(block);
    Deblocker.collect(map, touching, true, edges);
    Deblocker.collect(map, touching, false, edges);
    return edges.finish((vertical, x, y) -> whyOmitted(map, vertical, x, y));
  }

  private static BlockEdge.Cause whyOmitted(CodingMap map, boolean vertical, int x, int y) {
    int beforeX = vertical ? x - 1 : x;
    int beforeY = vertical ? y : y - 1;
    if (!map.contains(x, y) || !map.contains(beforeX, beforeY)) {
      return BlockEdge.Cause.PICTURE_BOUNDARY;
    }
    Slice owner = map.partitionAt(x, y).unit.slice;
    if (owner == null || map.partitionAt(beforeX, beforeY).unit.slice == null) {
      return BlockEdge.Cause.LOST;
    }
    return owner.tools.deblocking.enabled()
        ? BlockEdge.Cause.BARRED_BOUNDARY
        : BlockEdge.Cause.SWITCHED_OFF;
  }
}
