package org.refscope.codec.model;

import java.util.Locale;

/** How far Refscope can see into a stream. */
public enum Depth {
  /** Every block's exact motion, and all that the lesser depths show. */
  BLOCKS,
  /** Lists, the buffer and its events, and all that playback shows. */
  BUFFER,
  /** Picture, types, sizes and orders. */
  PLAYBACK;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
