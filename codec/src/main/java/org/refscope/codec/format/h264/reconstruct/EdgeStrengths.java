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

  /**
   * The identities of each quadrant's references: list 0's in the low half, list 1's in the high.
   */
  private final long[] targets;

  private final boolean[] strong;

  EdgeStrengths(MacroblockMap map) {
    this.map = map;
    vectors0 = map.vectors[0];
    vectors1 = map.vectors[1];
    targets = new long[4 * map.types.length];
    strong = new boolean[map.types.length];
    for (int mb = 0; mb < map.types.length; mb++) {
      Slice slice = map.slices[mb];
      strong[mb] =
          slice == null || MbType.is(map.types[mb], MbType.INTRA) || slice.header.isSwitching();
      if (slice != null && !strong[mb]) {
        noteTargets(mb, slice);
      }
    }
  }

  private void noteTargets(int mb, Slice slice) {
    int view = map.mbaff ? slice.view(map.types[mb], mb / map.widthInMbs) : 0;
    boolean whole = MbType.shape(map.types[mb]) == MbType.WHOLE;
    long first = targetsOf(slice, view, 4 * mb);
    targets[4 * mb] = first;
    targets[4 * mb + 1] = whole ? first : targetsOf(slice, view, 4 * mb + 1);
    targets[4 * mb + 2] = whole ? first : targetsOf(slice, view, 4 * mb + 2);
    targets[4 * mb + 3] = whole ? first : targetsOf(slice, view, 4 * mb + 3);
  }

  private long targetsOf(Slice slice, int view, int quadrant) {
    return Integer.toUnsignedLong(slice.referenceId(view, 0, map.referenceIndices[0][quadrant]))
        | (long) slice.referenceId(view, 1, map.referenceIndices[1][quadrant]) << 32;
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
    if (MbType.is(type ^ otherType, MbType.FIELD)) {
      return strengths + ALL;
    }
    int limit = MbType.is(type, MbType.FIELD) ? 2 : 4;
    // How many pieces in a row have the same motion.
    int run = Math.min(runAlong(type, vertical), runAlong(otherType, vertical));
    int moved = 0;
    for (int i = 0; i != 4; i += run) {
      moved |=
          differs(16 * mb + own + i * step, 16 * neighbour + other + i * step, limit) << (8 * i);
    }
    return strengths + (strengths | moved * (ALL >>> (32 - 8 * run)));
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
    return targets[p] == targets[q] || targets[p] == Long.rotateLeft(targets[q], 32)
        ? BlockEdge.Cause.VECTORS
        : BlockEdge.Cause.REFERENCES;
  }

  private static boolean mayDifferInside(int type, int edge, boolean vertical) {
    int shape = MbType.shape(type);
    return shape == MbType.QUARTERS
        || (edge == 2 && shape == (vertical ? MbType.COLUMNS : MbType.ROWS));
  }

  private static int runAlong(int type, boolean vertical) {
    int shape = MbType.shape(type);
    if (shape == MbType.WHOLE || shape == (vertical ? MbType.COLUMNS : MbType.ROWS)) {
      return 4;
    }
    return MbType.splitsQuadrants(type) ? 1 : 2;
  }

  /** 1 if two blocks differ in references or vectors, however their lists are paired; else 0. */
  private int differs(int p, int q, int limit) {
    long targetsP = targets[MacroblockMap.quadrantOf(p)];
    long targetsQ = targets[MacroblockMap.quadrantOf(q)];
    int differs = 1;
    if (targetsP == targetsQ) {
      differs = isFar(vectors0[p], vectors0[q], limit) | isFar(vectors1[p], vectors1[q], limit);
    }
    if (targetsP == Long.rotateLeft(targetsQ, 32)) {
      differs &= isFar(vectors0[p], vectors1[q], limit) | isFar(vectors1[p], vectors0[q], limit);
    }
    return differs;
  }

  private static int isFar(int a, int b, int verticalLimit) {
    return ((3 - Math.abs(Mv.x(a) - Mv.x(b))) | (verticalLimit - 1 - Math.abs(Mv.y(a) - Mv.y(b))))
        >>> 31;
  }
}
