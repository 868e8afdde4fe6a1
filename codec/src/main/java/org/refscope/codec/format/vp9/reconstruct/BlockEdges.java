package org.refscope.codec.format.vp9.reconstruct;

import java.util.List;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;

/** What the loop filter does at the luma edges around and inside one block. */
public final class BlockEdges {
  private BlockEdges() {}

  public static List<BlockEdge> of(ParsedFrame frame, Area area) {
    EdgeCollector edges = new EdgeCollector(area);
    for (int row = area.y() / 8; row < frame.rows && 8 * row <= area.bottom(); row++) {
      for (int column = area.x() / 8;
          column < frame.columns && 8 * column <= area.right();
          column++) {
        collect(edges, frame.blockAt(row, column), row, column, true);
        collect(edges, frame.blockAt(row, column), row, column, false);
      }
    }
    return edges.finish((vertical, x, y) -> BlockEdge.Cause.PICTURE_BOUNDARY);
  }

  private static void collect(
      EdgeCollector edges, Block block, int row, int column, boolean vertical) {
    boolean startsBlock = vertical ? column == block.column : row == block.row;
    int size =
        LoopFilter.sizeAt(block, block.transformSize, vertical ? column : row, startsBlock, false);
    for (int along = 0; along < 8; along += 4) {
      int x = 8 * column + (vertical ? 0 : along);
      int y = 8 * row + (vertical ? along : 0);
      if (size > 0) {
        edges.add(vertical, x, y, block.filterLevel, causeOf(block, size));
      }
      if (block.transformSize == 0 && LoopFilter.hasInnerEdges(block)) {
        edges.add(
            vertical,
            vertical ? x + 4 : x,
            vertical ? y : y + 4,
            block.filterLevel,
            causeOf(block, 4));
      }
    }
  }

  private static BlockEdge.Cause causeOf(Block block, int size) {
    if (block.filterLevel == 0) {
      return block.lost ? BlockEdge.Cause.LOST : BlockEdge.Cause.LEVEL_ZERO;
    }
    return switch (size) {
      case 4 -> BlockEdge.Cause.NARROW_FILTER;
      case 8 -> BlockEdge.Cause.MIDDLE_FILTER;
      default -> BlockEdge.Cause.WIDE_FILTER;
    };
  }
}
