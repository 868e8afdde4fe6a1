package org.refscope.codec.study.compare;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReference;

/**
 * The first difference in decode order.
 *
 * @param frame the frame that differs
 * @param picture the picture: of a field pair, the first field that differs, if that is known
 * @param sample where it differs; null if samples cannot be compared
 * @param block the partition there, in the block map's positions; null below block depth
 * @param references what that partition is predicted from; without one, the picture's references
 */
public record Mismatch(
    int frame,
    int picture,
    @Nullable Sample sample,
    @Nullable Area block,
    List<Source> references) {

  /** A reference, by its picture and in words; a stand-in for an absent one has no picture. */
  public record Source(OptionalInt picture, String description) {
    static Source of(BlockReference reference) {
      return new Source(
          reference.exists() ? OptionalInt.of(reference.picture()) : OptionalInt.empty(),
          reference.describe());
    }
  }

  /** A differing sample, at a position in luma samples of the uncropped frame. */
  public record Sample(int plane, int x, int y, int ownValue, int otherValue) {
    public String planeName() {
      return List.of("Y", "Cb", "Cr").get(plane);
    }
  }
}
