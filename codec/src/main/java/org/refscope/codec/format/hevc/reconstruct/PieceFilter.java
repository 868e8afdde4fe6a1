package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.Slice;
import org.refscope.codec.format.hevc.syntax.ChromaOffsets;
import org.refscope.codec.format.hevc.syntax.Deblocking;
import org.refscope.codec.model.Chroma;

/**
 * Filters pieces of four luma lines, with their chroma, of the edges that run one way. The limits
 * are derived once for all pieces between two coding units.
 */
final class PieceFilter {
  static final int INTRA_STRENGTH = 2;

  /** The clipping limit tc, for quantisers from {@link #FIRST_TC_QP} on; below that it is 0. */
  private static final int[] TC = {
    1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8, 9, 10, 11, 13, 14,
    16, 18, 20, 22, 24
  };

  private static final int FIRST_TC_QP = 18;

  private final Plane[] planes;
  private final Chroma chroma;
  private final boolean vertical;
  private final EdgeFilter[] filters;
  private final PackedEdgeFilter packed;

  PieceFilter(Plane[] planes, Chroma chroma, boolean vertical) {
    this.planes = planes;
    this.chroma = chroma;
    this.vertical = vertical;
    filters = new EdgeFilter[planes.length];
    Arrays.setAll(filters, plane -> new EdgeFilter(planes[plane], vertical));
    packed = new PackedEdgeFilter(planes[0]);
  }

  /** Of the pieces from (x, y) on, filters those that have a bit in {@code pieces}. */
  void filter(int x, int y, int pieces, int strength, CodingUnit p, CodingUnit q, Slice slice) {
    Deblocking settings = slice.tools.deblocking;
    int qp = (p.qp() + q.qp() + 1) >> 1;
    int tcOffset = 2 * (strength - 1) + settings.tcOffset();
    int tc = tc(qp + tcOffset, 0);
    int beta = beta(qp + settings.betaOffset());
    if (planes[0].wide || p.isUnfiltered() || q.isUnfiltered()) {
      filters[0].allowChanges(!p.isUnfiltered(), !q.isUnfiltered());
      plainLuma(x, y, tc == 0 ? 0 : pieces, beta, tc);
    } else {
      packedLuma(y * planes[0].width + x, tc == 0 ? 0 : pieces, beta, tc);
    }
    boolean isOnChromaGrid = ((vertical ? x >> chroma.shiftX(1) : y >> chroma.shiftY(1)) & 7) == 0;
    for (int plane = 1;
        strength == INTRA_STRENGTH && isOnChromaGrid && plane < planes.length;
        plane++) {
      int chromaQp = ChromaOffsets.chromaQp(qp + slice.header.pps.chromaOffsets.of(plane), chroma);
      filters[plane].allowChanges(!p.isUnfiltered(), !q.isUnfiltered());
      chroma(filters[plane], x, y, pieces, tc(chromaQp + tcOffset, plane));
    }
  }

  private void packedLuma(int first, int pieces, int beta, int tc) {
    for (int left = pieces; left != 0; left &= left - 1) {
      int done = 4 * Integer.numberOfTrailingZeros(left);
      if (vertical) {
        packed.verticalEdge(first + done * planes[0].width, beta, tc);
      } else {
        packed.horizontalEdge(first + done, beta, tc);
      }
    }
  }

  private void plainLuma(int x, int y, int pieces, int beta, int tc) {
    for (int left = pieces; left != 0; left &= left - 1) {
      int done = 4 * Integer.numberOfTrailingZeros(left);
      filters[0].luma(vertical ? x : x + done, vertical ? y + done : y, beta, tc);
    }
  }

  private void chroma(EdgeFilter filter, int x, int y, int pieces, int tc) {
    int shiftX = chroma.shiftX(1);
    int shiftY = chroma.shiftY(1);
    for (int left = tc == 0 ? 0 : pieces; left != 0; left &= left - 1) {
      int done = 4 * Integer.numberOfTrailingZeros(left);
      if (vertical) {
        filter.chroma(x >> shiftX, (y + done) >> shiftY, 4 >> shiftY, tc);
      } else {
        filter.chroma((x + done) >> shiftX, y >> shiftY, 4 >> shiftX, tc);
      }
    }
  }

  private int tc(int qp, int plane) {
    return qp < FIRST_TC_QP
        ? 0
        : TC[Math.min(qp - FIRST_TC_QP, TC.length - 1)] << (planes[plane].bits - 8);
  }

  private int beta(int qp) {
    return qp < 16 ? 0 : Math.max(qp - 10, 2 * Math.min(qp, 51) - 38) << (planes[0].bits - 8);
  }
}
