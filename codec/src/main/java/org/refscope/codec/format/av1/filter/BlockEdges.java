package org.refscope.codec.format.av1.filter;

import java.util.List;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.trace.EdgeCollector;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockEdge.Cause;

/** The luma edges around and inside a block, as the deblocking filter finds them. */
public final class BlockEdges {
  private BlockEdges() {}

  /** Each edge's strength is its filter level, and its cause gives the filter's size. */
  public static List<BlockEdge> of(ParsedFrame frame, Area block) {
    EdgeCollector collector = new EdgeCollector(block);
    EdgeFinder.Sink sink =
        (plane, vertical, x, y, length, size, level) -> {
          for (int i = 0; plane == 0 && i < length; i += 4) {
            collector.add(vertical, vertical ? x : x + i, vertical ? y + i : y, level, cause(size));
          }
        };
    new EdgeFinder(frame, sink).find(block.y() / 8 * 2, block.bottom() / 8 * 2 + 2);
    return collector.finish(
        (vertical, x, y) -> {
          int across = vertical ? x : y;
          int limit = vertical ? frame.size.codedWidth() : frame.size.height();
          return across == 0 || across >= limit ? Cause.PICTURE_BOUNDARY : Cause.LEVEL_ZERO;
        });
  }

  private static Cause cause(int size) {
    return size == 4
        ? Cause.TRANSFORM_OF_4
        : size == 8 ? Cause.TRANSFORM_OF_8 : Cause.LARGE_TRANSFORMS;
  }
}
