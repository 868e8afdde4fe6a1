package org.refscope.codec.support;

/** What the user has asked for cannot be done. The message says why, in words for that user. */
public class RequestException extends RuntimeException {
  public RequestException(String reason) {
    super(reason);
  }

  public final String reason() {
    return String.valueOf(getMessage());
  }
}
