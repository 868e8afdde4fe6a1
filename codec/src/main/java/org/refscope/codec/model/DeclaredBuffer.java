package org.refscope.codec.model;

/**
 * What a sequence says of its decoded picture buffer, in frames. Any number may be {@link
 * #UNSTATED}.
 *
 * @param frames the size that a decoder gives the buffer
 * @param isExplicit whether the stream states that size itself, rather than leave it to its level
 * @param reorderFrames how many frames may wait for one that is decoded later
 * @param levelFrames the most that its level allows at its picture size
 */
public record DeclaredBuffer(int frames, boolean isExplicit, int reorderFrames, int levelFrames) {
  public static final int UNSTATED = -1;
  public static final DeclaredBuffer NONE = new DeclaredBuffer(UNSTATED, false, UNSTATED, UNSTATED);
}
