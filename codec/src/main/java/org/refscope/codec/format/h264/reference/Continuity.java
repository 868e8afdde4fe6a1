package org.refscope.codec.format.h264.reference;

/** How a picture's frame_num follows from those of the reference pictures before it (7.4.3). */
public enum Continuity {
  IN_STEP,
  /** It is that of the latest one, and the picture is no second field. */
  REPEATED,
  /** The picture is a copy of an earlier one. */
  LATE_COPY,
  /** Some numbers are left out. */
  GAP,
  /** It is 1 out of turn, as it is after an IDR picture. */
  AFTER_LOST_IDR
}
