package org.refscope.codec.format.lab.blocks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.pixels.Motion;

/**
 * Builds the lists from which a block borrows motion. Both have a fixed length: the neighbours in
 * space, then the one in time, each unless it is there already, then zero vectors.
 */
public final class Candidates {
  public static final int MERGE_LENGTH = 5;
  public static final int PREDICTOR_LENGTH = 3;

  private static final List<String> PLACES =
      List.of("left", "above", "above right", "below left", "above left");
  private static final int LEFT = 0;
  private static final int ABOVE = 1;
  private static final int ABOVE_RIGHT = 2;
  private static final int BELOW_LEFT = 3;
  private static final int TEMPORAL = PLACES.size();

  private final Cells cells;
  private final Distances own;
  private final @Nullable Cells colocated;
  private final Distances theirs;
  private final long[] list = new long[MERGE_LENGTH];
  private int count;
  private @Nullable List<String> story;
  private String scaling = "";

  public Candidates(Cells cells, @Nullable Cells colocated) {
    this.cells = cells;
    this.colocated = colocated;
    own = new Distances(cells);
    theirs = colocated == null ? own : new Distances(colocated);
  }

  /** From now on, says in {@code sentences} how each list comes about; null stops that. */
  public void narrate(@Nullable List<String> sentences) {
    story = sentences;
  }

  /** The merge list of a square; the array is valid until the next call. */
  public long[] merge(int x, int y, int size) {
    count = 0;
    for (int place = 0; place < TEMPORAL && count < MERGE_LENGTH - 1; place++) {
      int cell = neighbour(place, x, y, size);
      offer(place, cells, cell, cell < 0 ? 0 : cells.lent[cell]);
    }
    boolean both = own.displays[1].length > 0;
    if (colocated != null) {
      int cell = cells.at(x + size / 2, y + size / 2);
      long lent = colocated.lent[cell];
      offer(
          TEMPORAL,
          colocated,
          cell,
          Motion.pair(borrow(lent, theirs, 0, 0), both ? borrow(lent, theirs, 1, 0) : Motion.NONE));
    }
    for (int index = 0; count < MERGE_LENGTH; index = (index + 1) % own.displays[0].length) {
      fill(Motion.pair(Motion.of(index, 0, 0), both ? Motion.of(0, 0, 0) : Motion.NONE));
    }
    return list;
  }

  /** The predictors for a vector to one reference, each in the low half of its long. */
  public long[] predictors(int x, int y, int size, int listNumber, int index) {
    count = 0;
    for (int place = 0; place < TEMPORAL && count < PREDICTOR_LENGTH - 1; place++) {
      int cell = neighbour(place, x, y, size);
      offer(
          place,
          cells,
          cell,
          Motion.pair(
              cell < 0 ? Motion.NONE : borrow(cells.lent[cell], own, listNumber, index),
              Motion.NONE));
    }
    if (colocated != null) {
      int cell = cells.at(x + size / 2, y + size / 2);
      offer(
          TEMPORAL,
          colocated,
          cell,
          Motion.pair(borrow(colocated.lent[cell], theirs, listNumber, index), Motion.NONE));
    }
    while (count < PREDICTOR_LENGTH) {
      fill(Motion.pair(Motion.of(index, 0, 0), Motion.NONE));
    }
    return list;
  }

  /** The cell at one of the five places, or -1 if it is not decoded yet. */
  private int neighbour(int place, int x, int y, int size) {
    int across =
        switch (place) {
          case ABOVE -> x + size - 1;
          case ABOVE_RIGHT -> x + size;
          default -> x - 1;
        };
    int down =
        switch (place) {
          case LEFT -> y + size - 1;
          case BELOW_LEFT -> y + size;
          default -> y - 1;
        };
    return cells.precedes(across, down, x, y) ? cells.at(across, down) : -1;
  }

  /** A neighbour's vector, scaled from its own reference's distance to that of ours. */
  private int borrow(long lent, Distances lender, int listNumber, int index) {
    int from = Motion.inList(lent, listNumber) == Motion.NONE ? 1 - listNumber : listNumber;
    int vector = Motion.inList(lent, from);
    if (vector == Motion.NONE) {
      return Motion.NONE;
    }
    int theirDistance = lender.to(from, Motion.index(vector));
    int ownDistance = own.to(listNumber, index);
    boolean longTerm =
        own.longTerm[listNumber][index] || lender.longTerm[from][Motion.index(vector)];
    if (story != null && theirDistance != ownDistance) {
      scaling +=
          longTerm
              ? "; not scaled, as a long-term picture is involved"
              : "; " + Motion.describe(vector) + " scaled by " + ownDistance + "/" + theirDistance;
    }
    return Motion.scaled(vector, index, longTerm ? theirDistance : ownDistance, theirDistance);
  }

  private void offer(int place, Cells lender, int cell, long motion) {
    int same = 0;
    while (same < count && list[same] != motion) {
      same++;
    }
    if (story != null) {
      story.add(sentence(place, lender, cell, motion, same));
      scaling = "";
    }
    if (motion != 0 && same == count) {
      list[count++] = motion;
    }
  }

  private void fill(long motion) {
    if (story != null) {
      story.add("Candidate " + count + " fills the list: " + describe(motion) + ".");
    }
    list[count++] = motion;
  }

  private String sentence(int place, Cells lender, int cell, long motion, int same) {
    String source =
        place == TEMPORAL
            ? "the co-located block in " + own.mention(lender.display)
            : "the block " + PLACES.get(place);
    if (motion == 0) {
      return "No candidate from "
          + source
          + ": it is "
          + (cell < 0 ? "outside, or not decoded yet." : "intra.");
    }
    String searched =
        lender.lent[cell] == lender.motion[cell]
            ? ""
            : "; its reconstruction vector stands in for its coded "
                + describe(lender.motion[cell]);
    return (same < count
            ? "Pruned, being equal to candidate " + same + ": "
            : "Candidate " + count + ": ")
        + describe(motion)
        + " from "
        + source
        + searched
        + scaling
        + ".";
  }

  private static String describe(long motion) {
    return IntStream.of(Motion.inList(motion, 0), Motion.inList(motion, 1))
        .filter(vector -> vector != Motion.NONE)
        .mapToObj(Motion::describe)
        .collect(Collectors.joining(" and "));
  }
}
