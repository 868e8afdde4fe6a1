package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;

/** Direct motion from the co-located block's vector, scaled by distance (8.4.1.2.3). */
final class TemporalDirect extends DirectPredictor {
  private static final String SOURCE = "temporal direct, 8.4.1.2.3";

  TemporalDirect(Cursor cursor, MotionSource source) {
    super(cursor, source);
  }

  /** DistScaleFactor: 256 times the ratio of two order count distances; {@code td} is not 0. */
  static int scaleFactor(int tb, int td) {
    int clippedTd = clip(td, 127);
    int tx = (16_384 + Math.abs(clippedTd / 2)) / clippedTd;
    return clip((clip(tb, 127) * tx + 32) >> 6, 1023);
  }

  @Override
  boolean start(int mask) {
    return false;
  }

  @Override
  void deriveBlock(int position, int size, int colocatedPosition) {
    Slice slice = cursor.slice;
    colocated.locate(colocatedPosition);
    int index = indexInList0(colocated.target());
    int mv =
        switch (colocated.scale) {
          case ONE_TO_ONE -> colocated.mv;
          case FRAME_TO_FIELD -> Mv.of(Mv.x(colocated.mv), Mv.y(colocated.mv) / 2);
          case FIELD_TO_FRAME -> Mv.of(Mv.x(colocated.mv), Mv.y(colocated.mv) * 2);
        };
    Reference forward = slice.reference(cursor.view, 0, index);
    Reference backward = slice.reference(cursor.view, 1, 0);
    Derivation derivation = Derivation.within(cursor, position, size, size);
    if (derivation != null) {
      derivation.add(
          SOURCE,
          colocated.describe()
              + "."
              + (mv == colocated.mv
                  ? ""
                  : " Between field and frame units that is " + Mv.describe(mv) + "."));
      derivation.add(
          SOURCE,
          "So list 0 uses index "
              + index
              + ", "
              + Derivation.describe(forward)
              + ", and list 1 uses index 0.");
    }
    int forwardMv = mv;
    if (forward != null
        && backward != null
        && !forward.isLongTerm()
        && backward.poc() != forward.poc()) {
      forwardMv =
          scale(
              mv,
              slice.poc(cursor.view) - forward.poc(),
              backward.poc() - forward.poc(),
              derivation);
    } else if (derivation != null) {
      String reason =
          forward != null && forward.isLongTerm()
              ? "Long-term rule: "
                  + forward.mention()
                  + " is long-term, so the distance to it says nothing about motion."
              : "There is no distance to scale by.";
      derivation.add(
          SOURCE,
          reason
              + " The vector "
              + Mv.describe(mv)
              + " is copied unscaled, and the backward vector is (0, 0).");
    }
    store(0, position, size, index, forwardMv);
    store(1, position, size, 0, Mv.subtract(forwardMv, mv));
  }

  private static int scale(int mv, int tb, int td, @Nullable Derivation derivation) {
    int factor = scaleFactor(tb, td);
    int scaled = Mv.of((factor * Mv.x(mv) + 128) >> 8, (factor * Mv.y(mv) + 128) >> 8);
    if (derivation != null) {
      derivation.add(
          SOURCE,
          "From that reference, this picture is tb = "
              + tb
              + " away and the co-located one td = "
              + td
              + ", so the scale is "
              + factor
              + "/256.");
      derivation.add(
          SOURCE,
          "Forward: "
              + Mv.describe(mv)
              + " × "
              + factor
              + "/256 = "
              + Mv.describe(scaled)
              + ". Backward: "
              + Mv.describe(scaled)
              + " − "
              + Mv.describe(mv)
              + " = "
              + Mv.describe(Mv.subtract(scaled, mv))
              + ".");
    }
    return scaled;
  }

  /** The lowest index that names the target's frame, or the field of it that this block needs. */
  private int indexInList0(@Nullable Reference target) {
    if (target == null) {
      return 0;
    }
    Slice slice = cursor.slice;
    Structure part =
        colocated.scale == Colocated.Scale.ONE_TO_ONE
            ? target.structure()
            : slice.structure(cursor.view);
    for (int index = 0; index < slice.listLength(cursor.view, 0); index++) {
      Reference candidate = slice.reference(cursor.view, 0, index);
      if (candidate != null
          && candidate.structure() == part
          && candidate.entry().picture() == target.entry().picture()) {
        return index;
      }
    }
    return 0;
  }

  private static int clip(int value, int max) {
    return Math.max(-max - 1, Math.min(max, value));
  }
}
