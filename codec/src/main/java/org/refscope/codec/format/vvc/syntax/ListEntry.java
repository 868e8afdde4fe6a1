package org.refscope.codec.format.vvc.syntax;

/**
 * One entry of a reference picture list, as it is coded.
 *
 * @param kind how it names its picture
 * @param value for a short-term entry, the distance in order count from the current picture; for a
 *     long-term one, the low bits of the order count
 * @param msbCycles how many cycles of the low bits a long-term picture lies back, or {@link
 *     #LOW_BITS_ONLY}
 */
public record ListEntry(Kind kind, int value, int msbCycles) {
  public static final int LOW_BITS_ONLY = -1;

  /** The kinds of entry. */
  public enum Kind {
    SHORT_TERM,
    LONG_TERM,
    INTER_LAYER
  }

  /** The order count that it names for a picture with that count; perhaps only the low bits. */
  public int poc(int currentPoc, int pocLsbBits) {
    if (kind != Kind.LONG_TERM) {
      return currentPoc + value;
    }
    return namesLowBitsOnly()
        ? value
        : (((currentPoc >> pocLsbBits) - msbCycles) << pocLsbBits) + value;
  }

  public boolean namesLowBitsOnly() {
    return kind == Kind.LONG_TERM && msbCycles == LOW_BITS_ONLY;
  }
}
