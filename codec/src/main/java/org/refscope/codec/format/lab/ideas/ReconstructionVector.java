package org.refscope.codec.format.lab.ideas;

import org.refscope.codec.model.Area;

/**
 * A merge-not-skip block's vector in one list, and the one that fits its samples best; in quarter
 * samples.
 */
public record ReconstructionVector(
    Area block, int list, int codedX, int codedY, int searchedX, int searchedY) {
  public boolean differs() {
    return codedX != searchedX || codedY != searchedY;
  }
}
