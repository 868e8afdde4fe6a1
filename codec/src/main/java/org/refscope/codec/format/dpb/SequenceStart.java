package org.refscope.codec.format.dpb;

/** Whether a picture starts a coded sequence, so that nothing before it counts; and why. */
public enum SequenceStart {
  /** It carries on the sequence, even if it is a CRA picture. */
  NONE,
  /** It is an IDR picture, or one of HEVC's BLA pictures. */
  BY_TYPE,
  /** Decoding starts at it. */
  FIRST,
  /** It follows an end of sequence. */
  AFTER_END,
  /** It cannot belong with the pictures before it, though nothing says so. */
  SPLICE,
  /**
   * It names only a picture with order count 0 that never came, as if its IDR picture were lost.
   */
  AFTER_LOST_IDR
}
