package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Words;

/**
 * Builds the merge list: as far as the chosen candidate, or whole for the partition being
 * inspected.
 */
final class MergeCandidates {
  private static final String SPATIAL = "spatial merging candidates";
  private static final String MERGE = "merge mode";

  /** The pairs of candidates that lend list 0 and list 1 to a combined one, in order. */
  private static final int[] PAIRS = {
    0, 1, 1, 0, 0, 2, 2, 0, 1, 2, 2, 1, 0, 3, 3, 0, 1, 3, 3, 1, 2, 3, 3, 2
  };

  private final Cursor cursor;
  private final Slice slice;
  private final TemporalPredictor temporal;
  private final Motion[] candidates = new Motion[5];
  private int count;
  private int wanted;
  private @Nullable Derivation trace;

  MergeCandidates(Cursor cursor, TemporalPredictor temporal) {
    this.cursor = cursor;
    this.temporal = temporal;
    slice = cursor.slice;
  }

  Motion choose(PredictionUnit partition, int part, int index) {
    trace = cursor.derivationOf(partition);
    count = 0;
    wanted = trace == null ? index + 1 : slice.tools.mergeCandidates;
    CodingUnit unit = partition.unit;
    boolean sharesList = cursor.pps.log2ParallelMergeLevel > 2 && unit.width == 8;
    if (trace != null) {
      trace.add(
          MERGE,
          "It takes its motion whole from a list of "
              + wanted
              + (wanted == 1 ? " candidate" : " candidates")
              + (sharesList && unit.partMode != PartMode.WHOLE
                  ? ", which all parts of its coding unit share."
                  : "."));
    }
    Rectangle block = sharesList ? unit : partition;
    addSpatial(block, !sharesList && part == 1 ? unit.partMode : PartMode.WHOLE);
    if (count < wanted) {
      addTemporal(block);
    }
    if (count < wanted && slice.isBi()) {
      addCombined();
    }
    addZeros();
    Motion chosen = candidates[index];
    boolean tooSmall = chosen.isBi() && !partition.mayUseBothLists();
    if (trace != null) {
      trace.add(
          MERGE,
          "Candidate "
              + index
              + " is chosen"
              + (tooSmall ? ", without list 1: so small a block may use only one." : "."));
    }
    return tooSmall ? new Motion(chosen.index0(), chosen.mv0(), -1, 0) : chosen;
  }

  /** {@code secondOf} is the unit's shape if the block is its second part. */
  private void addSpatial(Rectangle block, PartMode secondOf) {
    boolean halves = secondOf.count() == 2;
    Motion left = consider(Neighbour.A1, block, halves && secondOf.columns() == 2, null, null);
    Motion above = consider(Neighbour.B1, block, halves && secondOf.columns() == 1, left, null);
    consider(Neighbour.B0, block, false, null, above);
    consider(Neighbour.A0, block, false, left, null);
    if (count < 4) {
      consider(Neighbour.B2, block, false, left, above);
    }
  }

  /** Adds a neighbour unless it repeats A1's or B1's motion, where given; returns its motion. */
  private @Nullable Motion consider(
      Neighbour neighbour,
      Rectangle block,
      boolean isFirstPart,
      @Nullable Motion left,
      @Nullable Motion above) {
    if (count >= wanted) {
      return null;
    }
    int level = cursor.pps.log2ParallelMergeLevel;
    boolean parallel =
        ((block.x ^ neighbour.x(block)) | (block.y ^ neighbour.y(block))) >> level == 0;
    PredictionUnit found = neighbour.find(cursor, block);
    if (found == null || parallel || isFirstPart) {
      if (trace != null) {
        String excluded =
            isFirstPart
                ? "it is the first part of the same coding unit"
                : "it is in the same parallel merge region";
        trace.add(
            SPATIAL,
            Words.capitalised(neighbour.describe(block))
                + " gives none: "
                + (found == null ? neighbour.whyAbsent(cursor, block) : excluded)
                + ".");
      }
      return null;
    }
    boolean repeatsLeft = left != null && left.matches(found.motion);
    if (!repeatsLeft && (above == null || !above.matches(found.motion))) {
      candidates[count++] = found.motion;
      if (trace != null) {
        note(trace, SPATIAL, "from " + neighbour.describe(block));
      }
    } else if (trace != null) {
      trace.add(
          SPATIAL,
          Words.capitalised(neighbour.describe(block))
              + " is pruned: it repeats neighbour "
              + (repeatsLeft ? "A1." : "B1."));
    }
    return found.motion;
  }

  private void addTemporal(Rectangle block) {
    long mv0 = temporal.predict(block, 0, 0, trace);
    long mv1 = slice.isBi() ? temporal.predict(block, 1, 0, trace) : TemporalPredictor.NONE;
    boolean has0 = mv0 != TemporalPredictor.NONE;
    boolean has1 = mv1 != TemporalPredictor.NONE;
    if (has0 || has1) {
      candidates[count++] =
          new Motion(has0 ? 0 : -1, has0 ? (int) mv0 : 0, has1 ? 0 : -1, has1 ? (int) mv1 : 0);
      if (trace != null) {
        note(trace, "temporal merging candidate", "from the co-located picture");
      }
    }
  }

  private void addCombined() {
    int pairs = count * (count - 1);
    for (int pair = 0; pair < pairs && count < wanted; pair++) {
      Motion first = candidates[PAIRS[2 * pair]];
      Motion second = candidates[PAIRS[2 * pair + 1]];
      if (first.index0() >= 0
          && second.index1() >= 0
          && (first.mv0() != second.mv1()
              || slice.target(0, first.index0()).poc() != slice.target(1, second.index1()).poc())) {
        candidates[count++] =
            new Motion(first.index0(), first.mv0(), second.index1(), second.mv1());
        if (trace != null) {
          note(
              trace,
              "combined bi-predictive merging candidates",
              "list 0 of candidate "
                  + PAIRS[2 * pair]
                  + " with list 1 of candidate "
                  + PAIRS[2 * pair + 1]);
        }
      }
    }
  }

  private void addZeros() {
    int places = slice.isBi() ? Math.min(slice.length(0), slice.length(1)) : slice.length(0);
    for (int zero = 0; count < wanted; zero++) {
      int index = zero < places ? zero : 0;
      candidates[count++] = new Motion(index, 0, slice.isBi() ? index : -1, 0);
      if (trace != null) {
        note(trace, "zero motion vector merging candidates", "a filler");
      }
    }
  }

  private void note(Derivation steps, String source, String origin) {
    steps.add(
        source,
        "Candidate "
            + (count - 1)
            + ", "
            + origin
            + ": "
            + candidates[count - 1].describe(slice)
            + ".");
  }
}
