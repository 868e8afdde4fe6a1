package org.refscope.codec.format.slots;

/** The kinds of frame header. Users see these names as {@code kind}. */
public enum FrameKind {
  KEY,
  INTER,
  INTRA_ONLY,
  SWITCH,
  SHOW_EXISTING;

  public boolean isIntra() {
    return this == KEY || this == INTRA_ONLY;
  }
}
