package org.refscope.codec.model;

import java.util.Locale;

/** Whether a picture, or a reference to one, is a whole frame or one of its fields. */
public enum Structure {
  FRAME,
  TOP,
  BOTTOM;

  private final String label = name().toLowerCase(Locale.ROOT);

  public boolean isField() {
    return this != FRAME;
  }

  /** The other field of a field. */
  public Structure opposite() {
    return this == TOP ? BOTTOM : TOP;
  }

  public String label() {
    return label;
  }
}
