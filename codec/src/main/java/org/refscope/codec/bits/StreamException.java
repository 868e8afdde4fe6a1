package org.refscope.codec.bits;

/** The coded data break their format. The message names the element and what is wrong with it. */
public final class StreamException extends RuntimeException {
  public StreamException(String message) {
    super(message);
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
