package org.refscope.codec.model;

import java.util.List;

/**
 * How a slice weights its predictions.
 *
 * @param mode which kind of weights it has, and what selects that kind
 * @param explicit the weights in its header, one for each entry of each list
 * @param implicit the weights that follow from order counts, one for each pair of entries
 */
public record Weights(Remark mode, List<Explicit> explicit, List<Implicit> implicit) {
  /** What two implicit weights add up to. */
  public static final int IMPLICIT_SUM = 64;

  /** A sample becomes sample × {@code factor} / {@code denominator} + {@code offset}. */
  public record Scale(int factor, int denominator, int offset) {
    public boolean isNeutral() {
      return factor == denominator && offset == 0;
    }
  }

  /** The weights of one entry: luma, then Cb and Cr if the picture has them. */
  public record Explicit(int list, int index, List<Scale> planes) {}

  /**
   * The weight of the list 1 entry, when a block predicts from that pair of entries. {@code fields}
   * is the parity of the field macroblocks that it is for, in a frame that has such; else the
   * frame.
   */
  public record Implicit(Structure fields, int index0, int index1, int weight1) {}

  public static Weights unweighted(Remark why) {
    return new Weights(why, List.of(), List.of());
  }
}
