package org.refscope.codec.support.bits;

/** The coded data break their format. The message names the element and what is wrong with it. */
public final class StreamException extends RuntimeException {
  private final boolean missingSet;

  public StreamException(String message) {
    this(message, false);
  }

  private StreamException(String message, boolean missingSet) {
    super(message);
    this.missingSet = missingSet;
  }

  /** {@code kind} is "picture" or "sequence". */
  public static StreamException missingSet(String kind, int id) {
    return new StreamException(kind + " parameter set " + id + " is missing", true);
  }

  /** Whether the data name a parameter set that was never sent. */
  public boolean isMissingSet() {
    return missingSet;
  }

  /** An element whose value lies outside {@code min} to {@code max}. */
  public static StreamException outOfRange(String element, long value, long min, long max) {
    return new StreamException(element + " is " + value + ", outside " + min + " to " + max);
  }

  /** The message, which is never absent. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
