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

  public String label() {
    return label;
  }
}
