package org.refscope.codec.lab.plan;

/** The encoder's settings or structure are impossible. The message says why. */
public final class Refusal extends RuntimeException {
  public Refusal(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
