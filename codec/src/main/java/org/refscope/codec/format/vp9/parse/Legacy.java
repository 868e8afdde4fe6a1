package org.refscope.codec.format.vp9.parse;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.vp9.syntax.Probabilities;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Slots;

/**
 * What a frame leaves for the parsing of later ones, or what a frame takes from earlier ones.
 *
 * @param probabilities null for the defaults
 * @param motion null if it gives no candidates
 * @param segments the segment of each cell, row by row; null if all are 0
 * @param damagedPicture the picture whose damage has gone into these, or {@link Slots#NO_PICTURE}
 */
@SuppressWarnings("ArrayRecordComponent") // Written once, never compared.
public record Legacy(
    @Nullable Probabilities probabilities,
    @Nullable MotionField motion,
    byte @Nullable [] segments,
    int damagedPicture) {
  public static final Legacy NONE = new Legacy(null, null, null, Slots.NO_PICTURE);

  /** Takes each part from the picture that the index names; {@code earlier} may lack some. */
  public static Legacy inheritedBy(Picture picture, IntFunction<@Nullable Legacy> earlier) {
    Legacy probabilities = sourceOf(picture, Inheritance.State.PROBABILITIES, earlier);
    Legacy motion = sourceOf(picture, Inheritance.State.MOTION_FIELD, earlier);
    Legacy segments = sourceOf(picture, Inheritance.State.SEGMENT_MAP, earlier);
    return new Legacy(
        probabilities.probabilities,
        motion.motion,
        segments.segments,
        Math.max(
            probabilities.damagedPicture,
            Math.max(motion.damagedPicture, segments.damagedPicture)));
  }

  /** The pictures whose legacy a picture takes. */
  public static List<Integer> sourcesOf(Picture picture) {
    return SlotCodec.stepOf(picture).inherited().stream()
        .filter(
            taken ->
                switch (taken.state()) {
                  case PROBABILITIES, MOTION_FIELD, SEGMENT_MAP -> true;
                  default -> false;
                })
        .map(Inheritance::picture)
        .distinct()
        .toList();
  }

  public long sizeBytes() {
    return (probabilities == null ? 0L : (long) Integer.BYTES * probabilities.values.length)
        + (motion == null ? 0 : motion.sizeBytes())
        + (segments == null ? 0 : segments.length);
  }

  private static Legacy sourceOf(
      Picture picture, Inheritance.State state, IntFunction<@Nullable Legacy> earlier) {
    for (Inheritance taken : SlotCodec.stepOf(picture).inherited()) {
      if (taken.state() == state) {
        return Objects.requireNonNullElse(earlier.apply(taken.picture()), NONE);
      }
    }
    return NONE;
  }
}
