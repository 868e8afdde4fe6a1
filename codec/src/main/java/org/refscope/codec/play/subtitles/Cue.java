package org.refscope.codec.play.subtitles;

import org.refscope.codec.model.Caption;

/** A caption, shown from its start until just before its end, on the clock of the frames. */
record Cue(long startUs, long endUs, Caption caption) {
  /** Subtitles are timed in milliseconds, so a cue may be rounded to just after its frame. */
  private static final long ROUNDING_US = 500;

  boolean isShownAt(long timeUs) {
    return startUs <= timeUs + ROUNDING_US && timeUs + ROUNDING_US < endUs;
  }
}
