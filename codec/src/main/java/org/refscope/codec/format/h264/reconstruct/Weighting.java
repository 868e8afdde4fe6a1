package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.h264.syntax.WeightTable;

/** Finds one slice's default, implicit or explicit weights (8.4.3). */
final class Weighting {
  private Weighting() {}

  /**
   * How to combine the predictions by those indices, of which one may be -1. Null stands for the
   * only prediction as it is, or the mean of the two.
   */
  static @Nullable Mix of(Slice slice, int view, int index0, int index1, Target plane) {
    boolean both = index0 >= 0 && index1 >= 0;
    if (slice.weights != null) {
      // The two fields of a frame share its entry.
      int halving = view == 0 ? 0 : 1;
      return both
          ? ofBoth(slice.weights, index0 >> halving, index1 >> halving, plane)
          : ofOne(slice.weights, index0 < 0 ? 1 : 0, Math.max(index0, index1) >> halving, plane);
    }
    boolean implicit =
        both && slice.header.type == SliceType.B && slice.header.pps.weightedBipredIdc == 2;
    int weight = implicit ? slice.implicitWeight(view, index0, index1) : Slice.EQUAL_WEIGHT;
    return weight == Slice.EQUAL_WEIGHT ? null : new Mix(64 - weight, weight, 6, 0);
  }

  private static @Nullable Mix ofOne(WeightTable table, int list, int entry, Target plane) {
    int shift = table.log2Denominator(plane.codedPlane);
    int weight = table.weight(list, entry, plane.codedPlane);
    int offset = offset(table, list, entry, plane);
    return weight == 1 << shift && offset == 0 ? null : new Mix(weight, 0, shift, offset);
  }

  private static Mix ofBoth(WeightTable table, int entry0, int entry1, Target plane) {
    return new Mix(
        table.weight(0, entry0, plane.codedPlane),
        table.weight(1, entry1, plane.codedPlane),
        table.log2Denominator(plane.codedPlane) + 1,
        (offset(table, 0, entry0, plane) + offset(table, 1, entry1, plane) + 1) >> 1);
  }

  private static int offset(WeightTable table, int list, int entry, Target plane) {
    return table.offset(list, entry, plane.codedPlane) * ((plane.max + 1) >> 8);
  }
}
