package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;

/** Gives the parsed macroblocks of earlier pictures, for direct prediction. */
public interface MotionSource {
  /** The macroblocks of one colour plane of a picture; null if they are not to be had. */
  @Nullable MacroblockMap motionOf(int picture, int colourPlane);
}
