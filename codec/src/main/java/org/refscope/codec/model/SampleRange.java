package org.refscope.codec.model;

/** Whether black and white are 16 and 235, or the ends of the samples' range. */
public enum SampleRange {
  LIMITED,
  FULL,
  /** Nothing states it, and it is drawn as limited, as video is. */
  UNSTATED,
  /** Nothing states it, and it is drawn as full, as grey images are. */
  UNSTATED_FULL;

  public static SampleRange stated(boolean full) {
    return full ? FULL : LIMITED;
  }

  public boolean isStated() {
    return this == LIMITED || this == FULL;
  }
}
