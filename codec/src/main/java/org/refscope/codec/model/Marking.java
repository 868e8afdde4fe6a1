package org.refscope.codec.model;

/** How a stored picture is marked for use as a reference. */
public enum Marking {
  UNUSED("unused"),
  SHORT_TERM("short-term"),
  LONG_TERM("long-term");

  private final String label;

  Marking(String label) {
    this.label = label;
  }

  public Held.Hold hold() {
    return switch (this) {
      case UNUSED -> Held.Hold.WAITING;
      case SHORT_TERM -> Held.Hold.SHORT_TERM;
      case LONG_TERM -> Held.Hold.LONG_TERM;
    };
  }

  public String label() {
    return label;
  }
}
