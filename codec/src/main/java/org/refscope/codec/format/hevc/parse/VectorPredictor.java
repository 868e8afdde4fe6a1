package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Words;

/** Builds the two candidates against which a coded vector is sent (AMVP). */
final class VectorPredictor {
  private static final long NONE = TemporalPredictor.NONE;
  private static final String SOURCE = "luma motion vector prediction, AMVP";
  private static final Neighbour[] LEFT = {Neighbour.A0, Neighbour.A1};
  private static final Neighbour[] ABOVE = {Neighbour.B0, Neighbour.B1, Neighbour.B2};

  private final Cursor cursor;
  private final TemporalPredictor temporal;
  private final int[] candidates = new int[2];
  private int count;
  private @Nullable Derivation trace;

  VectorPredictor(Cursor cursor, TemporalPredictor temporal) {
    this.cursor = cursor;
    this.temporal = temporal;
  }

  /**
   * The vector for a place in a list: candidate number {@code choice}, plus the coded difference.
   */
  int derive(PredictionUnit block, int list, int index, int choice, int difference) {
    trace = cursor.derivationOf(block);
    count = 0;
    Slice.Target target = cursor.slice.target(list, index);
    if (trace != null) {
      trace.add(
          SOURCE,
          "Its list "
              + list
              + " vector, into "
              + target.describe()
              + ", is coded against one of two candidates.");
      explainAbsences(trace, block);
    }
    addSpatial(block, list, target);
    if (count <= choice || (count < 2 && trace != null)) {
      long borrowed = temporal.predict(block, list, index, trace);
      if (borrowed != NONE) {
        add((int) borrowed, "from the co-located picture");
      }
      while (count < 2) {
        add(0, "a filler");
      }
    }
    int mv = Mv.sum(candidates[choice], difference);
    if (trace != null) {
      trace.add(
          SOURCE,
          "Candidate "
              + choice
              + " is chosen; the coded difference "
              + Mv.describe(difference)
              + " makes it "
              + Mv.describe(mv)
              + ".");
    }
    return mv;
  }

  private void addSpatial(Rectangle block, int list, Slice.Target target) {
    // Only one spatial candidate may be scaled: the left one, unless nothing is on the left.
    boolean hasLeft =
        Neighbour.A1.find(cursor, block) != null || Neighbour.A0.find(cursor, block) != null;
    Neighbour[] firstSide = hasLeft ? LEFT : ABOVE;
    long first = search(firstSide, block, list, target, false);
    if (first == NONE && hasLeft) {
      first = search(LEFT, block, list, target, true);
    }
    if (first != NONE) {
      add((int) first, hasLeft ? "from the left" : "from above");
    }
    long second = search(ABOVE, block, list, target, !hasLeft);
    if (second != NONE && second != first) {
      add((int) second, "from above");
    } else if (second != NONE && trace != null) {
      trace.add(SOURCE, "That vector is pruned: it repeats candidate 0.");
    }
  }

  /** The first vector into the target; or, if {@code mayScale}, into any picture marked like it. */
  private long search(
      Neighbour[] side, Rectangle block, int list, Slice.Target target, boolean mayScale) {
    for (Neighbour neighbour : side) {
      PredictionUnit found = neighbour.find(cursor, block);
      for (int turn = 0; found != null && turn < 2; turn++) {
        int theirList = list ^ turn;
        Slice.Target theirs = found.motion.index(theirList) < 0 ? null : found.target(theirList);
        if (theirs != null
            && (mayScale ? theirs.longTerm() == target.longTerm() : theirs.poc() == target.poc())) {
          return adapt(found.motion.mv(theirList), theirs, target, neighbour, block);
        }
      }
    }
    if (trace != null) {
      trace.add(
          SOURCE,
          "No neighbour "
              + (side == LEFT ? "on the left" : "above")
              + " points into "
              + (mayScale
                  ? "a " + (target.longTerm() ? "long" : "short") + "-term picture."
                  : "that picture."));
    }
    return NONE;
  }

  private int adapt(
      int mv, Slice.Target theirs, Slice.Target target, Neighbour neighbour, Rectangle block) {
    int from = cursor.slice.poc - theirs.poc();
    int to = cursor.slice.poc - target.poc();
    if (trace != null) {
      trace.add(
          SOURCE,
          Words.capitalised(neighbour.describe(block))
              + " has "
              + Mv.describe(mv)
              + " into "
              + (from == to
                  ? "the same picture."
                  : theirs.describe()
                      + "; it is "
                      + Derivation.scaling(mv, target.longTerm(), from, to)
                      + "."));
    }
    return target.longTerm() ? mv : Mv.scaled(mv, from, to);
  }

  private void add(int mv, String origin) {
    if (trace != null) {
      trace.add(SOURCE, "Candidate " + count + ", " + origin + ": " + Mv.describe(mv) + ".");
    }
    candidates[count++] = mv;
  }

  private void explainAbsences(Derivation steps, Rectangle block) {
    for (Neighbour neighbour : Neighbour.values()) {
      if (neighbour.find(cursor, block) == null) {
        steps.add(
            SOURCE,
            Words.capitalised(neighbour.describe(block))
                + " gives none: "
                + neighbour.whyAbsent(cursor, block)
                + ".");
      }
    }
  }
}
