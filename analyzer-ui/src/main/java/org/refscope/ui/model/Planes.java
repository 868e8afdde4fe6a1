package org.refscope.ui.model;

/** Which of the picture's planes are shown. */
public enum Planes {
  ALL("Colour", -1),
  Y("Y", 0),
  CB("Cb", 1),
  CR("Cr", 2);

  private final String label;
  private final int plane;

  Planes(String label, int plane) {
    this.label = label;
    this.plane = plane;
  }

  public String label() {
    return label;
  }

  /** The plane's number, unless this is {@link #ALL}. */
  public int plane() {
    return plane;
  }
}
