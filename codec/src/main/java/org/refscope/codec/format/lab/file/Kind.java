package org.refscope.codec.format.lab.file;

import org.refscope.codec.model.PictureType;

/** The kinds of picture. They are stored by their place, the most frequent first. */
public enum Kind {
  B("B", PictureType.B),
  P("P", PictureType.P),
  SKIPPED("skipped", PictureType.P),
  REFRESH("refresh", PictureType.I),
  BI("BI", PictureType.I),
  /** Repeats the reference displayed before it. */
  B_SKIPPED_BEFORE("B-skipped", PictureType.B),
  /** Repeats the reference displayed after it. */
  B_SKIPPED_AFTER("B-skipped", PictureType.B),
  I("I", PictureType.I);

  private final String label;
  private final PictureType type;

  Kind(String label, PictureType type) {
    this.label = label;
    this.type = type;
  }

  public String label() {
    return label;
  }

  public PictureType type() {
    return type;
  }

  public boolean hasSamples() {
    return this != SKIPPED && this != B_SKIPPED_BEFORE && this != B_SKIPPED_AFTER;
  }

  /** How many reference lists it has. */
  public int lists() {
    return switch (this) {
      case B -> 2;
      case P -> 1;
      default -> 0;
    };
  }
}
