package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.format.lab.ideas.DirectMode;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.model.Words;

/** Finds, for each square of 8, the co-located vector that {@link DirectMode} works on. */
public final class DirectVectors {
  private static final long STILL = Motion.pair(Motion.of(0, 0, 0), Motion.of(0, 0, 0));

  private final Tools.DirectRule rule;
  private final Distances own;
  private final @Nullable Cells colocated;

  /**
   * For each place in the co-located picture's lists, that picture's place in our list 0, or -1.
   */
  private final int[][] places = new int[2][];

  public DirectVectors(Cells cells, @Nullable Cells colocated, Tools.DirectRule rule) {
    this.rule = rule;
    this.colocated = colocated;
    own = new Distances(cells);
    List<Integer> first = Arrays.stream(own.displays[0]).boxed().toList();
    Distances theirs = colocated == null ? own : new Distances(colocated);
    Arrays.setAll(
        places, list -> Arrays.stream(theirs.displays[list]).map(first::indexOf).toArray());
  }

  public long at(int cell) {
    int vector = colocatedVector(cell);
    if (vector == Motion.NONE) {
      return STILL;
    }
    int index = Motion.index(vector);
    return DirectMode.vectors(
        vector, keepsVector(index), own.to(0, index), colocatedDistance(index));
  }

  public String explain(int cell) {
    int vector = colocatedVector(cell);
    String block = "The block at the same place in " + own.mention(own.displays[1][0]);
    if (vector == Motion.NONE) {
      return block + " has no vector to a picture of list 0, so both vectors are zero.";
    }
    int index = Motion.index(vector);
    String found =
        block
            + " has the vector "
            + Motion.describe(vector)
            + " to "
            + own.mention(own.displays[0][index])
            + ". ";
    if (keepsVector(index)) {
      return found
          + Words.capitalised(
              own.mention(own.longTerm[0][index] ? own.displays[0][index] : own.displays[1][0]))
          + " is long-term, so the forward vector is that one, unscaled, and the backward one is zero.";
    }
    return found
        + "With TRb = "
        + own.to(0, index)
        + " and TRd = "
        + colocatedDistance(index)
        + ", the forward vector is that times TRb/TRd, and the backward one that times (TRb - TRd)/TRd.";
  }

  private boolean keepsVector(int index) {
    return DirectMode.keepsVector(rule, own.longTerm[0][index], own.longTerm[1][0]);
  }

  private int colocatedDistance(int index) {
    return own.displays[1][0] - own.displays[0][index];
  }

  /** The co-located vector, with the index that its reference has in our list 0. */
  private int colocatedVector(int cell) {
    long motion = colocated == null ? 0 : colocated.motion[cell];
    int list = Motion.inList(motion, 0) == Motion.NONE ? 1 : 0;
    int vector = Motion.inList(motion, list);
    int index = vector == Motion.NONE ? -1 : places[list][Motion.index(vector)];
    return index < 0 ? Motion.NONE : Motion.of(index, Motion.x(vector), Motion.y(vector));
  }
}
