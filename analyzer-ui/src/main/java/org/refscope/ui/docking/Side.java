package org.refscope.ui.docking;

/** Where one panel goes, seen from another. */
public enum Side {
  LEFT("Left Of"),
  RIGHT("Right Of"),
  ABOVE("Above"),
  BELOW("Below");

  private final String label;

  Side(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  boolean isInRow() {
    return this == LEFT || this == RIGHT;
  }

  boolean comesFirst() {
    return this == LEFT || this == ABOVE;
  }
}
