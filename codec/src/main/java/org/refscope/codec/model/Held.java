package org.refscope.codec.model;

/**
 * A picture that the buffer holds, in terms that suit every codec.
 *
 * @param picture the number of its frame's first picture
 * @param hold how it is held
 * @param slot the slot that holds it, or {@link #NO_SLOT}; a picture in two slots is held twice
 */
public record Held(int picture, Hold hold, int slot) {
  public static final int NO_SLOT = -1;

  /** The ways in which a buffer holds a picture. */
  public enum Hold {
    SHORT_TERM,
    LONG_TERM,
    ANCHOR,
    IN_SLOT,
    /** Still in its slot, but no picture may refer to it. */
    EXPIRED,
    /** No reference, and held only until it is shown. */
    WAITING
  }

  public boolean isReference() {
    return hold != Hold.WAITING && hold != Hold.EXPIRED;
  }
}
