package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.MacroblockMap;

/** Gives the residual of one plane of one macroblock at a time. */
public interface ResidualSource {
  /**
   * Takes up a macroblock's residual in the target's plane. Its coefficients there start at {@code
   * from}; the result is the {@code from} of the next plane.
   */
  int load(MacroblockMap map, int mb, int from, Target target, Quantiser quantiser);

  /** Whether there is nothing to add. */
  boolean isEmpty(Target target);

  /** Adds the transform block at a raster position of 4x4 blocks, predicted in that direction. */
  void addBlock(Target target, int position, int direction);

  void addAll(Target target, int direction);
}
