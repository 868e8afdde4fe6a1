package org.refscope.codec.model;

/**
 * A named part of a video. It lasts until the next one starts.
 *
 * @param startUs when it starts
 * @param title the file's name for it, or "Chapter N"
 */
public record Chapter(long startUs, String title) {
  /** The same chapter on a clock that starts at {@code originUs}. */
  public Chapter countedFrom(long originUs) {
    return new Chapter(Math.max(0, startUs - originUs), title);
  }
}
