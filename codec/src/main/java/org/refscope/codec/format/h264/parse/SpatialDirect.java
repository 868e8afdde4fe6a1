package org.refscope.codec.format.h264.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Reference;

/** Direct motion from the macroblock's neighbours (8.4.1.2.2). */
final class SpatialDirect extends DirectPredictor {
  private static final String SOURCE = "spatial direct, 8.4.1.2.2";

  private final MotionPredictor neighbours;
  private final int[] indices = new int[2];
  private final int[] vectors = new int[2];
  private final boolean colocatedIsLongTerm;

  SpatialDirect(Cursor cursor, MotionPredictor neighbours, MotionSource source) {
    super(cursor, source);
    this.neighbours = neighbours;
    Reference first = cursor.slice.reference(0, 1, 0);
    colocatedIsLongTerm = first != null && first.isLongTerm();
  }

  @Override
  boolean start(int mask) {
    Derivation derivation = derivationWithin(mask);
    for (int list = 0; list < 2; list++) {
      indices[list] = neighbours.lowestNeighbourIndex(list, derivation);
      if (derivation != null) {
        derivation.add(
            SOURCE,
            indices[list] < 0
                ? "No neighbour uses list " + list + "."
                : "List " + list + " takes the lowest of their indices, " + indices[list] + ".");
      }
      vectors[list] =
          indices[list] < 0 ? 0 : neighbours.predictFromGathered(indices[list], derivation);
    }
    if (indices[0] < 0 && indices[1] < 0) {
      Arrays.fill(indices, 0);
      if (derivation != null) {
        derivation.add(SOURCE, "So both lists use index 0, with vector (0, 0).");
      }
    }
    if (mask != 15 || canBeZeroed() || derivation != null) {
      return false;
    }
    store(0, 0, 4, indices[0], vectors[0]);
    store(1, 0, 4, indices[1], vectors[1]);
    return true;
  }

  @Override
  void deriveBlock(int position, int size, int colocatedPosition) {
    boolean still = false;
    if (canBeZeroed()) {
      colocated.locate(colocatedPosition);
      still =
          colocated.index == 0
              && Math.abs(Mv.x(colocated.mv)) <= 1
              && Math.abs(Mv.y(colocated.mv)) <= 1;
    }
    for (int list = 0; list < 2; list++) {
      store(list, position, size, indices[list], still && indices[list] == 0 ? 0 : vectors[list]);
    }
    Derivation derivation = Derivation.within(cursor, position, size, size);
    if (derivation != null) {
      derivation.add(SOURCE, verdict(still));
    }
  }

  /** Whether the co-located block can change anything. */
  private boolean canBeZeroed() {
    return !colocatedIsLongTerm
        && ((indices[0] == 0 && vectors[0] != 0) || (indices[1] == 0 && vectors[1] != 0));
  }

  private String verdict(boolean still) {
    if (colocatedIsLongTerm) {
      return "The co-located picture is long-term, so its stillness is not consulted: the predictors are the vectors.";
    }
    if (!canBeZeroed()) {
      return "No difference is coded: the predictors are the vectors.";
    }
    return colocated.describe()
        + (still
            ? ". It stands still on its index 0, so each list with index 0 gets (0, 0) instead."
            : ". It does not stand still on its index 0, so the predictors are the vectors.");
  }

  private @Nullable Derivation derivationWithin(int mask) {
    for (int quadrant = 0; quadrant < 4 && cursor.derivation != null; quadrant++) {
      if ((mask >> quadrant & 1) != 0
          && Derivation.within(cursor, MacroblockMap.cornerOf(quadrant), 2, 2) != null) {
        return cursor.derivation;
      }
    }
    return null;
  }
}
