package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Mention;

/** Borrows a vector from the co-located picture. */
final class TemporalPredictor {
  /** No packed vector has this value, since those fit an int. */
  static final long NONE = Long.MIN_VALUE;

  private static final String SOURCE = "temporal luma motion vector prediction";

  private final Cursor cursor;
  private final Slice slice;
  private final @Nullable MotionField collocated;

  /** {@code collocated} is null if that picture is intra or missing. */
  TemporalPredictor(Cursor cursor, @Nullable MotionField collocated) {
    this.cursor = cursor;
    this.collocated = collocated;
    slice = cursor.slice;
  }

  /** The vector for a place in a list, or {@link #NONE}. */
  long predict(Rectangle block, int list, int index, @Nullable Derivation trace) {
    if (slice.tools.collocatedIndex < 0 || collocated == null) {
      if (trace != null) {
        trace.add(
            SOURCE,
            "No temporal vector for list "
                + list
                + ": "
                + (slice.tools.collocatedIndex < 0
                    ? "the slice has them switched off."
                    : "the co-located picture, "
                        + slice
                            .target(slice.tools.collocatedList, slice.tools.collocatedIndex)
                            .describe()
                        + ", has no motion."));
      }
      return NONE;
    }
    int right = block.x + block.width;
    int bottom = block.y + block.height;
    int log2Ctb = cursor.sps.sizes.log2Ctb();
    long mv = NONE;
    if ((bottom >> log2Ctb) == (block.y >> log2Ctb) && cursor.map.contains(right, bottom)) {
      mv = borrow(collocated, right, bottom, list, index, trace);
    } else if (trace != null) {
      trace.add(
          SOURCE,
          "For list "
              + list
              + ", the bottom right corner is outside the picture or this row of coding trees, so only the centre is tried.");
    }
    return mv != NONE
        ? mv
        : borrow(
            collocated, block.x + block.width / 2, block.y + block.height / 2, list, index, trace);
  }

  private long borrow(
      MotionField field, int x, int y, int list, int index, @Nullable Derivation trace) {
    int entry = field.entryAt(x, y);
    if (field.isUsed(entry) && field.isUsed(entry + 1)) {
      entry += slice.looksOnlyBack ? list : 1 - slice.tools.collocatedList;
    } else if (!field.isUsed(entry)) {
      entry++;
    }
    Slice.Target target = slice.target(list, index);
    if (trace != null) {
      trace.add(
          SOURCE,
          "For list "
              + list
              + ", the block at ("
              + (x & ~15)
              + ", "
              + (y & ~15)
              + ") of co-located "
              + Mention.of(field.picture)
              + " (POC "
              + field.poc
              + ")"
              + outcome(field, entry, target));
    }
    if (!field.isUsed(entry) || field.isLongTerm(entry) != target.longTerm()) {
      return NONE;
    }
    return target.longTerm()
        ? field.mv(entry)
        : Mv.scaled(field.mv(entry), field.distance(entry), slice.poc - target.poc());
  }

  private String outcome(MotionField field, int entry, Slice.Target target) {
    if (!field.isUsed(entry)) {
      return " has no motion.";
    }
    String has = " has " + Mv.describe(field.mv(entry)) + " into " + field.mentionTarget(entry);
    if (field.isLongTerm(entry) != target.longTerm()) {
      return has
          + ", which cannot serve for "
          + target.describe()
          + ": only one of the two is long-term.";
    }
    return has
        + "; for "
        + target.describe()
        + " it is "
        + Derivation.scaling(
            field.mv(entry), target.longTerm(), field.distance(entry), slice.poc - target.poc())
        + ".";
  }
}
