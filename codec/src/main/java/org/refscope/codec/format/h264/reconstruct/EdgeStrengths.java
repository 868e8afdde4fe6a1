package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.model.BlockEdge;

/** Derives the boundary strength bS between two 4x4 blocks (8.7.2.1). */
final class EdgeStrengths {
  /** Four strengths, one to a byte, all 1. */
  static final int ALL = 0x01010101;

  private final MacroblockMap map;
  private final int[] vectors0;
  private final int[] vectors1;

  /** The identity of each quadrant's references, by list. */
  private final int[] targets0;

  private final int[] targets1;
  private final boolean[] strong;

  EdgeStrengths(MacroblockMap map) {
    this.map = map;
    vectors0 = map.vectors[0];
    vectors1 = map.vectors[1];
    targets0 = new int[4 * map.types.length];
    targets1 = new int[4 * map.types.length];
    strong = new boolean[map.types.length];
    for (int mb = 0; mb < map.types.length; mb++) {
      Slice slice = map.slices[mb];
      strong[mb] =
          slice == null || MbType.is(map.types[mb], MbType.INTRA) || slice.header.isSwitching();
      if (slice != null && !strong[mb]) {
        int view = map.mbaff ? slice.view(map.types[mb], mb / map.widthInMbs) : 0;
        for (int quadrant = 4 * mb; quadrant < 4 * mb + 4; quadrant++) {
          targets0[quadrant] = slice.referenceId(view, 0, map.referenceIndices[0][quadrant]);
          targets1[quadrant] = slice.referenceId(view, 1, map.referenceIndices[1][quadrant]);
        }
      }
    }
  }

  /** Whether no edge inside the macroblock is filtered. */
  boolean isSmoothInside(int mb) {
    return !strong[mb] && map.codedBlocks[mb] == 0 && MbType.shape(map.types[mb]) == MbType.WHOLE;
  }

  /**
   * The four strengths along edge 0 to 3 of a macroblock. Across edge 0 lies {@code neighbour}; for
   * the others, pass the macroblock itself.
   */
  int along(int mb, int neighbour, int edge, boolean vertical) {
    int type = map.types[mb];
    int otherType = map.types[neighbour];
    if (strong[mb] || strong[neighbour]) {
      return ALL * (edge == 0 && (vertical || !MbType.is(type | otherType, MbType.FIELD)) ? 4 : 3);
    }
    int across = vertical ? 1 : 4;
    int step = vertical ? 4 : 1;
    int own = edge * across;
    int other = ((edge + 3) & 3) * across;
    int coded =
        (map.codedBlocks[mb] >> own | map.codedBlocks[neighbour] >> other)
            & (vertical ? 0x1111 : 15);
    int strengths =
        vertical
            ? (coded & 1) | (coded & 0x10) << 4 | (coded & 0x100) << 8 | (coded & 0x1000) << 12
            : coded * 0x204081 & ALL;
    if (strengths == ALL || (edge != 0 && !mayDifferInside(type, edge, vertical))) {
      return 2 * strengths;
    }
    int moved = 0;
    int limit = MbType.is(type, MbType.FIELD) ? 2 : 4;
    if (MbType.is(type ^ otherType, MbType.FIELD)) {
      moved = ALL;
    } else if (isWholeAlong(type, vertical) && isWholeAlong(otherType, vertical)) {
      moved = differs(16 * mb + own, 16 * neighbour + other, limit) ? ALL : 0;
    } else {
      for (int i = 0; i < 4; i++) {
        moved |=
            differs(16 * mb + own + i * step, 16 * neighbour + other + i * step, limit)
                ? 1 << (8 * i)
                : 0;
      }
    }
    return strengths + (strengths | moved);
  }

  /** The strength across the left edge, between a field and a frame macroblock. */
  int betweenMixed(int mb, int row, int neighbour, int neighbourRow) {
    if (strong[mb] || strong[neighbour]) {
      return 4;
    }
    return 1
        + ((map.codedBlocks[mb] >> (row & 12)
                | map.codedBlocks[neighbour] >> ((neighbourRow & 12) + 3))
            & 1);
  }

  /** Which rule gave two 4x4 blocks the strength that they got. */
  BlockEdge.Cause causeOf(int p, int q, int strength) {
    int typeP = map.types[p >> 4];
    int typeQ = map.types[q >> 4];
    if (strength >= 3 && !MbType.is(typeP | typeQ, MbType.INTRA)) {
      return BlockEdge.Cause.SWITCHING;
    }
    return switch (strength) {
      case 4 -> BlockEdge.Cause.INTRA_BOUNDARY;
      case 3 -> p >> 4 == q >> 4 ? BlockEdge.Cause.INTRA : BlockEdge.Cause.INTRA_IN_FIELD;
      case 2 -> BlockEdge.Cause.COEFFICIENTS;
      case 1 ->
          MbType.is(typeP ^ typeQ, MbType.FIELD)
              ? BlockEdge.Cause.FIELD_BESIDE_FRAME
              : motionCause(MacroblockMap.quadrantOf(p), MacroblockMap.quadrantOf(q));
      default -> BlockEdge.Cause.ALIKE;
    };
  }

  private BlockEdge.Cause motionCause(int p, int q) {
    boolean straight = targets0[p] == targets0[q] && targets1[p] == targets1[q];
    boolean crossed = targets0[p] == targets1[q] && targets1[p] == targets0[q];
    return straight || crossed ? BlockEdge.Cause.VECTORS : BlockEdge.Cause.REFERENCES;
  }

  private static boolean mayDifferInside(int type, int edge, boolean vertical) {
    int shape = MbType.shape(type);
    return shape == MbType.QUARTERS
        || (edge == 2 && shape == (vertical ? MbType.COLUMNS : MbType.ROWS));
  }

  private static boolean isWholeAlong(int type, boolean vertical) {
    int shape = MbType.shape(type);
    return shape == MbType.WHOLE || shape == (vertical ? MbType.COLUMNS : MbType.ROWS);
  }

  /** Whether two blocks differ in references or vectors, however their lists are paired. */
  private boolean differs(int p, int q, int limit) {
    int quadrantP = MacroblockMap.quadrantOf(p);
    int quadrantQ = MacroblockMap.quadrantOf(q);
    int p0 = targets0[quadrantP];
    int p1 = targets1[quadrantP];
    int q0 = targets0[quadrantQ];
    int q1 = targets1[quadrantQ];
    if (p0 == q0
        && p1 == q1
        && isNear(vectors0[p], vectors0[q], limit)
        && isNear(vectors1[p], vectors1[q], limit)) {
      return false;
    }
    return !(p0 == q1
        && p1 == q0
        && isNear(vectors0[p], vectors1[q], limit)
        && isNear(vectors1[p], vectors0[q], limit));
  }

  private static boolean isNear(int a, int b, int verticalLimit) {
    return a == b
        || (Math.abs(Mv.x(a) - Mv.x(b)) < 4 && Math.abs(Mv.y(a) - Mv.y(b)) < verticalLimit);
  }
}
