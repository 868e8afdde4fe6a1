package org.refscope.codec.format.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;

/** Collects, from a deblocking filter at work, the edges around and inside one block. */
public final class EdgeCollector {
  private static final int PIECE_SAMPLES = 4;

  /** Says why the filter passed over a piece of the block's outline. */
  public interface Omissions {
    BlockEdge.Cause why(boolean vertical, int x, int y);
  }

  private final Area block;
  private final Set<BlockEdge> pieces = new LinkedHashSet<>();

  public EdgeCollector(Area block) {
    this.block = block;
  }

  /** Takes a piece four samples long, if it touches the block. */
  public void add(boolean vertical, int x, int y, int strength, BlockEdge.Cause cause) {
    if (block.contains(x, y) || block.contains(vertical ? x - 1 : x, vertical ? y : y - 1)) {
      pieces.add(new BlockEdge(vertical, x, y, PIECE_SAMPLES, strength, cause));
    }
  }

  /** The vertical edges and then the horizontal ones, with like pieces joined. */
  public List<BlockEdge> finish(Omissions omissions) {
    for (int y = block.y(); y < block.bottom(); y += PIECE_SAMPLES) {
      addIfOmitted(true, block.x(), y, omissions);
      addIfOmitted(true, block.right(), y, omissions);
    }
    for (int x = block.x(); x < block.right(); x += PIECE_SAMPLES) {
      addIfOmitted(false, x, block.y(), omissions);
      addIfOmitted(false, x, block.bottom(), omissions);
    }
    List<BlockEdge> edges = new ArrayList<>();
    pieces.stream()
        .sorted(
            Comparator.comparing((BlockEdge piece) -> !piece.vertical())
                .thenComparingInt(piece -> piece.vertical() ? piece.x() : piece.y())
                .thenComparingInt(piece -> piece.vertical() ? piece.y() : piece.x()))
        .forEach(piece -> join(edges, piece));
    return List.copyOf(edges);
  }

  private void addIfOmitted(boolean vertical, int x, int y, Omissions omissions) {
    if (pieces.stream()
        .noneMatch(piece -> piece.vertical() == vertical && piece.x() == x && piece.y() == y)) {
      add(vertical, x, y, 0, omissions.why(vertical, x, y));
    }
  }

  private static void join(List<BlockEdge> edges, BlockEdge piece) {
    for (int i = 0; i < edges.size(); i++) {
      BlockEdge edge = edges.get(i);
      int endX = edge.x() + (edge.vertical() ? 0 : edge.length());
      int endY = edge.y() + (edge.vertical() ? edge.length() : 0);
      if (piece.equals(
          new BlockEdge(
              edge.vertical(), endX, endY, PIECE_SAMPLES, edge.strength(), edge.cause()))) {
        edges.set(
            i,
            new BlockEdge(
                edge.vertical(),
                edge.x(),
                edge.y(),
                edge.length() + PIECE_SAMPLES,
                edge.strength(),
                edge.cause()));
        return;
      }
    }
    edges.add(piece);
  }
}
