package org.refscope.codec.format.h264.reconstruct;

import java.util.List;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;

/** Finds the strengths at a macroblock's edges, by running the filter over a grey picture. */
public final class MacroblockEdges {
  private MacroblockEdges() {}

  /**
   * In an MBAFF frame, positions are those of the block map, with a pair's rows not interleaved.
   */
  public static List<BlockEdge> of(ParsedPicture picture, Area block) {
    MacroblockMap map = picture.planes().get(0);
    int row = block.y() / 16;
    int mb = row * map.widthInMbs + block.x() / 16;
    Slice slice = map.slices[mb];
    if (slice == null) {
      return List.of();
    }
    EdgeCollector edges = new EdgeCollector(block);
    Samples grey = Samples.grey(slice.header.sps.format);
    Deblocker deblocker = new Deblocker(map, Target.of(grey, true, 0));
    deblocker.watchWith(
        (vertical, p, q, strength, cause) -> {
          if (q >> 4 == mb) {
            edges.add(vertical, block.x() + 4 * (q & 3), block.y() + (q & 12), strength, cause);
          } else if (p >> 4 == mb) {
            int x = vertical ? block.right() : block.x() + 4 * (p & 3);
            edges.add(
                vertical, x, vertical ? block.y() + (p & 12) : block.bottom(), strength, cause);
          }
        });
    // The next row, or row of pairs, filters the bottom edge.
    int step = map.mbaff ? 2 : 1;
    int first = row - row % step;
    for (int y = first; y <= first + step && y < map.heightInMbs; y += step) {
      deblocker.filterRow(y);
    }
    deblocker.filterSliceBoundaries();
    return edges.finish(
        (vertical, x, y) ->
            whyOmitted(map, mb, vertical, vertical ? x == block.x() : y == block.y()));
  }

  /** {@code leading} is the left or top edge; the others belong to the neighbour beyond them. */
  private static BlockEdge.Cause whyOmitted(
      MacroblockMap map, int mb, boolean vertical, boolean leading) {
    int direction = leading ? -1 : 1;
    // A field macroblock's neighbours above and below are in other pairs.
    int rows = map.mbaff && MbType.is(map.types[mb], MbType.FIELD) ? 2 : 1;
    int column = mb % map.widthInMbs + (vertical ? direction : 0);
    int row = mb / map.widthInMbs + (vertical ? 0 : rows * direction);
    if (column < 0 || column >= map.widthInMbs || row < 0 || row >= map.heightInMbs) {
      return BlockEdge.Cause.PICTURE_BOUNDARY;
    }
    Slice neighbour = map.slices[row * map.widthInMbs + column];
    if (neighbour == null) {
      return BlockEdge.Cause.LOST;
    }
    Slice owner = leading ? map.slice(mb) : neighbour;
    return owner.header.isDeblocked()
        ? BlockEdge.Cause.BARRED_BOUNDARY
        : BlockEdge.Cause.SWITCHED_OFF;
  }
}
