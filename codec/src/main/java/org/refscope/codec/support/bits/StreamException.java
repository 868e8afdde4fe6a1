package org.refscope.codec.support.bits;

import org.refscope.codec.model.Rule;

/** The coded data break their format. The message names the element and what is wrong with it. */
public final class StreamException extends RuntimeException {
  private final Rule rule;

  public StreamException(String message) {
    this(Rule.BROKEN_HEADER, message);
  }

  private StreamException(Rule rule, String message) {
    super(message);
    this.rule = rule;
  }

  /** {@code kind} is "picture" or "sequence". */
  public static StreamException missingSet(String kind, int id) {
    return new StreamException(
        Rule.MISSING_PARAMETER_SET, kind + " parameter set " + id + " is missing");
  }

  /** The rule that is broken, if a header was being read. */
  public Rule rule() {
    return rule;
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
