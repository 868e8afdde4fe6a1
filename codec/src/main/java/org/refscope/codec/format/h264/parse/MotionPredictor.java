package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;

/** Predicts vectors from the neighbouring blocks (8.4.1.3), and derives P_Skip (8.4.1.1). */
public final class MotionPredictor {
  private static final int UNAVAILABLE = -2;
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int NONE_PREFERRED = -1;

  private final Cursor cursor;
  private final MacroblockMap map;
  private final int[] indices = new int[3];
  private final int[] vectors = new int[3];
  private boolean usesCorner;

  public MotionPredictor(Cursor cursor) {
    this.cursor = cursor;
    map = cursor.map;
  }

  /** The vector of a P_Skip macroblock, which uses index 0 of list 0. */
  public int skipVector() {
    Derivation derivation = cursor.derivation;
    gather(0, 0, 4, 0, derivation);
    for (int neighbour = A; neighbour <= B; neighbour++) {
      boolean absent = indices[neighbour] == UNAVAILABLE;
      if (absent || (indices[neighbour] == 0 && vectors[neighbour] == 0)) {
        if (derivation != null) {
          derivation.add(
              "P_Skip, 8.4.1.1",
              "Skipped: neighbour "
                  + nameOf(neighbour)
                  + (absent ? " is not available" : " has the zero vector to index 0")
                  + ", so the vector is (0, 0), to index 0.");
        }
        return 0;
      }
    }
    int mv = choose(0, NONE_PREFERRED, derivation);
    if (derivation != null) {
      derivation.add(
          "P_Skip, 8.4.1.1",
          "Skipped: no difference is coded, so the vector is the predictor "
              + Mv.describe(mv)
              + ", to index 0.");
    }
    return mv;
  }

  /**
   * The predictor of the partition at a raster position, sized in 4x4 blocks. {@code derived} has a
   * bit for each of the macroblock's own blocks that comes earlier.
   */
  public int predict(int list, int index, int position, int width, int height, int derived) {
    Derivation derivation = Derivation.within(cursor, position, width, height);
    gather(list, position, width, derived, derivation);
    int preferred = NONE_PREFERRED;
    if (width == 4 && height == 2) {
      preferred = position == 0 ? B : A;
    } else if (width == 2 && height == 4) {
      preferred = position == 0 ? A : C;
    }
    return choose(index, preferred, derivation);
  }

  /** The lowest reference index among the macroblock's neighbours, or -1 (8.4.1.2.2). */
  int lowestNeighbourIndex(int list, @Nullable Derivation derivation) {
    return lowestNeighbourIndex(list, 0, 4, 0, derivation);
  }

  /** The same among the neighbours of one partition, which is placed as for {@link #predict}. */
  public int lowestNeighbourIndex(
      int list, int position, int width, int derived, @Nullable Derivation derivation) {
    gather(list, position, width, derived, derivation);
    // As unsigned bytes, the negative indices are the largest.
    return Math.max(
        -1, (byte) Math.min(indices[A] & 0xff, Math.min(indices[B] & 0xff, indices[C] & 0xff)));
  }

  /** The predictor for that index from the neighbours that were last gathered. */
  public int predictFromGathered(int index, @Nullable Derivation derivation) {
    return choose(index, NONE_PREFERRED, derivation);
  }

  private int choose(int index, int preferred, @Nullable Derivation derivation) {
    if (preferred != NONE_PREFERRED && indices[preferred] == index) {
      return taken(
          preferred,
          derivation,
          "8.4.1.3",
          "a half macroblock looks there first, and it has the same index");
    }
    if (indices[B] == UNAVAILABLE && indices[C] == UNAVAILABLE && indices[A] != UNAVAILABLE) {
      return taken(A, derivation, "8.4.1.3.1", "no other is available");
    }
    int matches =
        (indices[A] == index ? 1 : 0)
            | (indices[B] == index ? 2 : 0)
            | (indices[C] == index ? 4 : 0);
    if (Integer.bitCount(matches) == 1) {
      return taken(matches >> 1, derivation, "8.4.1.3.1", "it alone has the same index");
    }
    int median = Mv.median(vectors[A], vectors[B], vectors[C]);
    if (derivation != null) {
      derivation.add(
          "median prediction, 8.4.1.3.1",
          "The predictor is "
              + Mv.describe(median)
              + ", the median of "
              + Mv.describe(vectors[A])
              + ", "
              + Mv.describe(vectors[B])
              + " and "
              + Mv.describe(vectors[C])
              + ".");
    }
    return median;
  }

  private int taken(int neighbour, @Nullable Derivation derivation, String clause, String reason) {
    if (derivation != null) {
      derivation.add(
          "vector prediction, " + clause,
          "The predictor is "
              + Mv.describe(vectors[neighbour])
              + ", from neighbour "
              + nameOf(neighbour)
              + ": "
              + reason
              + ".");
    }
    return vectors[neighbour];
  }

  // 8.4.1.3.2
  private void gather(
      int list, int position, int width, int derived, @Nullable Derivation derivation) {
    fetch(A, list, cursor.leftOf(position));
    fetch(B, list, cursor.aboveOf(position));
    int diagonal = aboveRightOf(position, width, derived);
    usesCorner = diagonal == Cursor.NONE;
    fetch(C, list, usesCorner ? aboveLeftOf(position) : diagonal);
    if (derivation != null) {
      derivation.add(
          "neighbouring partitions, 8.4.1.3.2",
          "List "
              + list
              + " neighbours: "
              + describe(A)
              + "; "
              + describe(B)
              + "; "
              + describe(C)
              + ".");
    }
  }

  private int aboveRightOf(int position, int width, int derived) {
    int x = (position & 3) + width;
    if (position < 4) {
      return x < 4 ? Cursor.blockOf(cursor.above, 12 + x) : Cursor.blockOf(cursor.aboveRight, 12);
    }
    int inside = position - 4 + width;
    return x < 4 && (derived >> inside & 1) != 0 ? 16 * cursor.mb + inside : Cursor.NONE;
  }

  private int aboveLeftOf(int position) {
    if ((position & 3) != 0) {
      return cursor.aboveOf(position - 1);
    }
    return position == 0 ? cursor.aboveLeftBlock : cursor.leftBlockAt(position - 1, 16, 3);
  }

  private void fetch(int neighbour, int list, int block) {
    if (block == Cursor.NONE) {
      indices[neighbour] = UNAVAILABLE;
      vectors[neighbour] = 0;
      return;
    }
    int index = map.referenceIndices[list][MacroblockMap.quadrantOf(block)];
    int mv = map.vectors[list][block];
    if (map.mbaff && index >= 0 && MbType.is(map.types[block >> 4], MbType.FIELD) != cursor.field) {
      index = cursor.field ? 2 * index : index >> 1;
      mv = Mv.of(Mv.x(mv), cursor.field ? Mv.y(mv) / 2 : 2 * Mv.y(mv));
    }
    indices[neighbour] = index;
    vectors[neighbour] = mv;
  }

  private String nameOf(int neighbour) {
    return switch (neighbour) {
      case A -> "A (left)";
      case B -> "B (above)";
      default -> usesCorner ? "D (above left, in place of C)" : "C (above right)";
    };
  }

  private String describe(int neighbour) {
    return nameOf(neighbour)
        + switch (indices[neighbour]) {
          case UNAVAILABLE -> " is not available";
          case -1 -> " does not use this list";
          default -> " has " + Mv.describe(vectors[neighbour]) + " to index " + indices[neighbour];
        };
  }
}
