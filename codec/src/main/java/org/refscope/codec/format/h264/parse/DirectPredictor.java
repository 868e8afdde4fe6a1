package org.refscope.codec.format.h264.parse;

/** Derives the motion of B blocks that code none (8.4.1.2). */
abstract class DirectPredictor {
  final Cursor cursor;
  final MacroblockMap map;
  final Colocated colocated;

  DirectPredictor(Cursor cursor, MotionSource source) {
    this.cursor = cursor;
    map = cursor.map;
    colocated = new Colocated(cursor, source);
  }

  static DirectPredictor of(Cursor cursor, MotionPredictor neighbours, MotionSource source) {
    return cursor.slice.header.directSpatialMvPred
        ? new SpatialDirect(cursor, neighbours, source)
        : new TemporalDirect(cursor, source);
  }

  /**
   * Derives the quadrants in {@code mask}, and returns the bits of {@link MbType} that describe
   * them. Blocks that end up with the same motion count as one partition.
   */
  final int derive(int mask) {
    int flags = MbType.ofDirectQuadrants(mask);
    if (start(mask)) {
      return flags;
    }
    if (mask == 15 && cursor.derivation == null && colocated.movesAsOne()) {
      deriveBlock(0, 4, 0);
      return flags;
    }
    return deriveQuadrants(mask, flags);
  }

  private int deriveQuadrants(int mask, int directFlags) {
    int flags = directFlags;
    boolean corners = cursor.slice.header.sps.direct8x8Inference;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int position = MacroblockMap.cornerOf(quadrant);
      if ((mask >> quadrant & 1) == 0) {
        continue;
      }
      if (corners) {
        deriveBlock(position, 2, 12 * (quadrant >> 1) + 3 * (quadrant & 1));
        continue;
      }
      for (int sub = 0; sub < 4; sub++) {
        int at = position + 4 * (sub >> 1) + (sub & 1);
        deriveBlock(at, 1, at);
      }
      flags |= isUniform(position, 1) ? 0 : MbType.ofSubShape(quadrant, MbType.QUARTERS);
    }
    boolean whole = flags == MbType.ofDirectQuadrants(15) && isUniform(0, 2);
    return whole ? flags : flags | MbType.ofShape(MbType.QUARTERS);
  }

  /** Does what holds for the whole macroblock; returns true if that leaves nothing to do. */
  abstract boolean start(int mask);

  /** Derives a square of 4x4 blocks from the block co-located with {@code colocatedPosition}. */
  abstract void deriveBlock(int position, int size, int colocatedPosition);

  final void store(int list, int position, int size, int index, int mv) {
    map.fillReference(list, 16 * cursor.mb + position, size, size, index);
    map.fillVector(list, 16 * cursor.mb + position, size, size, mv);
  }

  /** Whether four blocks, {@code step} apart, have the same motion. */
  private boolean isUniform(int position, int step) {
    int first = 16 * cursor.mb + position;
    for (int list = 0; list < 2; list++) {
      byte[] indices = map.referenceIndices[list];
      for (int i = 1; i < 4; i++) {
        int other = first + step * (4 * (i >> 1) + (i & 1));
        if (map.vectors[list][other] != map.vectors[list][first]
            || indices[MacroblockMap.quadrantOf(other)]
                != indices[MacroblockMap.quadrantOf(first)]) {
          return false;
        }
      }
    }
    return true;
  }
}
