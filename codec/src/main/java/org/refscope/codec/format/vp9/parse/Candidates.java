package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.syntax.Vp9Tables;

/**
 * Finds the two candidate vectors of a block, "nearest" and "near". They are the first two
 * different vectors of:
 *
 * <ol>
 *   <li>eight neighbours, then the previous frame's cell, where they use the same reference;
 *   <li>the same places, where they use another reference.
 * </ol>
 */
final class Candidates {
  static final int WHOLE_BLOCK = -1;

  private static final int NEIGHBOURS = 8;
  private static final int[] PLACES = Vp9Tables.named("candidate_places");

  /** How far outside the frame a candidate may put its block, in eighth samples. */
  private static final int MARGIN = 16 * 8;

  private static final int CELL = 8 * 8;

  private final Cursor cursor;
  private final @Nullable MotionField previous;
  private final boolean[] inFuture;

  private final int[] found = new int[2];
  private int count;
  private int wanted;
  private Derivation.@Nullable Search log;

  Candidates(Cursor cursor, @Nullable MotionField previous) {
    this.cursor = cursor;
    this.previous = previous;
    inFuture = cursor.frame.header().signBias;
  }

  /** The nearest or the near candidate for one of the block's references. */
  int find(int which, int part, boolean near, Derivation.@Nullable Search explained) {
    Block block = cursor.block;
    int reference = block.reference(which);
    log = explained;
    wanted = near || log != null ? 2 : 1;
    count = 0;
    found[0] = Mv.ZERO;
    found[1] = Mv.ZERO;
    if (!searchSameReference(reference, part)) {
      searchOtherReferences(reference);
    }
    found[0] = clamped(found[0]);
    found[1] = clamped(found[1]);
    if (explained != null) {
      explained.clampTo(found[0], found[1]);
    }
    if (part > 0) {
      putEarlierPartsFirst(which, part);
    }
    return found[near ? 1 : 0];
  }

  /**
   * The block at one of the eight places, which depend on the block's size; null if there is none.
   */
  @Nullable Block neighbour(int place) {
    return cursor.blockAt(rowOf(place), columnOf(place));
  }

  /** Returns whether enough are found, as do the methods below. */
  private boolean searchSameReference(int reference, int part) {
    Block block = cursor.block;
    for (int place = 0; place < NEIGHBOURS; place++) {
      Block neighbour = neighbour(place);
      if (neighbour != null && neighbour.uses(reference)) {
        // A part takes the quarter that touches it from the blocks above and to the left.
        boolean touches = part != WHOLE_BLOCK && place < 2;
        int quarter = !touches ? 3 : columnOf(place) == block.column ? part | 2 : part | 1;
        if (offer(
            neighbour.vector(quarter, neighbour.firstReference == reference ? 0 : 1),
            place,
            reference,
            false)) {
          return true;
        }
      }
    }
    for (int which = 0; previous != null && which < 2; which++) {
      if (previous.reference(block.row, block.column, which) == reference) {
        return offer(previous.vector(block.row, block.column, which), NEIGHBOURS, reference, false);
      }
    }
    return false;
  }

  private void searchOtherReferences(int reference) {
    for (int place = 0; place < NEIGHBOURS; place++) {
      Block neighbour = neighbour(place);
      if (neighbour != null
          && offerOthers(
              reference,
              place,
              neighbour.firstReference,
              neighbour.vector(0),
              neighbour.secondReference,
              neighbour.vector(1))) {
        return;
      }
    }
    if (previous != null) {
      int row = cursor.block.row;
      int column = cursor.block.column;
      offerOthers(
          reference,
          NEIGHBOURS,
          previous.reference(row, column, 0),
          previous.vector(row, column, 0),
          previous.reference(row, column, 1),
          previous.vector(row, column, 1));
    }
  }

  private boolean offerOthers(
      int reference, int place, int first, int firstVector, int second, int secondVector) {
    return offerOther(reference, place, first, firstVector)
        || (secondVector != firstVector && offerOther(reference, place, second, secondVector));
  }

  /** A vector towards the other side in time is reversed. */
  private boolean offerOther(int reference, int place, int theirs, int vector) {
    if (theirs == Block.NONE || theirs == reference) {
      return false;
    }
    boolean reversed = inFuture[theirs - 1] != inFuture[reference - 1];
    return offer(reversed ? Mv.reversed(vector) : vector, place, theirs, reversed);
  }

  private boolean offer(int vector, int place, int theirReference, boolean reversed) {
    boolean isNew = count == 0 || vector != found[0];
    if (log != null) {
      boolean spatial = place < NEIGHBOURS;
      log.add(
          isNew,
          new Derivation.Source(
              spatial ? Derivation.Kind.NEIGHBOUR : Derivation.Kind.PREVIOUS_FRAME,
              8 * (spatial ? columnOf(place) : cursor.block.column),
              8 * (spatial ? rowOf(place) : cursor.block.row),
              theirReference,
              reversed,
              vector));
    }
    if (isNew) {
      found[count++] = vector;
    }
    return count == wanted;
  }

  /** A later part of a block below 8x8 looks first at the parts before it, the closest first. */
  private void putEarlierPartsFirst(int which, int part) {
    Block block = cursor.block;
    int closest = part == 3 ? 2 : 0;
    int nearest = block.vector(closest, which);
    int nearPart = closest - 1;
    while (nearPart >= 0 && block.vector(nearPart, which) == nearest) {
      nearPart--;
    }
    int nearPlace = found[0] != nearest ? 0 : found[1] != nearest ? 1 : -1;
    if (log != null) {
      log.putPartsFirst(block, which, closest, nearPart, nearPlace);
    }
    found[1] =
        nearPart >= 0 ? block.vector(nearPart, which) : nearPlace >= 0 ? found[nearPlace] : Mv.ZERO;
    found[0] = nearest;
  }

  private int clamped(int vector) {
    Block block = cursor.block;
    int cellsToRight = cursor.frame.columns - block.column - block.cellsAcross();
    int cellsBelow = cursor.frame.rows - block.row - block.cellsDown();
    return Mv.of(
        Math.max(
            -CELL * block.column - MARGIN, Math.min(Mv.x(vector), CELL * cellsToRight + MARGIN)),
        Math.max(-CELL * block.row - MARGIN, Math.min(Mv.y(vector), CELL * cellsBelow + MARGIN)));
  }

  private int rowOf(int place) {
    return cursor.block.row + PLACES[firstPlace() + 2 * place];
  }

  private int columnOf(int place) {
    return cursor.block.column + PLACES[firstPlace() + 2 * place + 1];
  }

  /** The sizes go 4x4, 4x8, 8x4, 8x8, 8x16 and so on. */
  private int firstPlace() {
    return 2 * NEIGHBOURS * (2 * cursor.block.log2Width + cursor.block.log2Height - 6);
  }
}
