package org.refscope.codec.format.av1.picture;

/** How a block with one reference follows its vector: the values of motion_mode, in order. */
public enum MotionMode {
  SIMPLE,
  /** Its top and left are blended with predictions by its neighbours' vectors. */
  OBMC,
  /** It is warped by a model that is fitted to its neighbours' vectors. */
  LOCAL_WARP
}
