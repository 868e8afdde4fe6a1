package org.refscope.codec.format.lab.ideas;

import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.format.lab.pixels.Motion;

/**
 * Idea 4, the decoder's half. A direct block takes its vectors from the block at the same place in
 * the co-located picture. The distance to a long-term picture spans other scenes and says nothing
 * about motion, so such a vector is not scaled.
 */
public final class DirectMode {
  private DirectMode() {}

  /** Whether the co-located vector is taken as it is, with no backward motion. */
  public static boolean keepsVector(
      Tools.DirectRule rule, boolean pointsToLongTerm, boolean colocatedIsLongTerm) {
    return rule == Tools.DirectRule.LONG_TERM_AWARE && (pointsToLongTerm || colocatedIsLongTerm);
  }

  /**
   * Both vectors of a direct block. The forward one keeps the index of {@code vector}, and the
   * backward one points to the co-located picture, the first of list 1.
   *
   * @param vector the co-located block's vector
   * @param keepsVector what {@link #keepsVector} says
   * @param toBlock TRb: from the picture that the vector points to, to the B picture
   * @param toColocated TRd: from that same picture to the co-located one
   */
  public static long vectors(int vector, boolean keepsVector, int toBlock, int toColocated) {
    if (keepsVector || toColocated == 0) {
      return Motion.pair(vector, Motion.of(0, 0, 0));
    }
    return Motion.pair(
        Motion.scaled(vector, Motion.index(vector), toBlock, toColocated),
        Motion.scaled(vector, 0, toBlock - toColocated, toColocated));
  }
}
