package org.refscope.codec.model;

/** A point on the way from bits to the finished picture. */
public enum Stage {
  OUTPUT("Output"),
  PREDICTION("Prediction"),
  /** The decoded difference, around mid-grey. */
  RESIDUAL("Residual"),
  BEFORE_FILTER("Before filter");

  private final String label;

  Stage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
