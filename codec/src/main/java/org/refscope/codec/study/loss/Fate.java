package org.refscope.codec.study.loss;

/** What the headers say a loss does to a frame. */
public enum Fate {
  INTACT("intact"),
  /** It comes before the place where decoding starts. */
  BEFORE_START("before start"),
  LOST("lost"),
  /** It arrives, but a decoder does not show it. */
  DISCARDED("discarded"),
  /** It lacks a layer or a field, or is predicted from something missing or damaged. */
  AT_RISK("at risk");

  private final String label;

  Fate(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether a viewer may see something wrong in its place. */
  public boolean isAffected() {
    return this != INTACT && this != BEFORE_START;
  }
}
