package org.refscope.codec.play;

import org.refscope.codec.model.Picture;

/** How much of a plan is shown, when the machine cannot keep up with all of it. */
public enum Density {
  ALL(""),
  REFERENCES("reference pictures only"),
  RANDOM_ACCESS("random access pictures only");

  private final String label;

  Density(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  Density thinner() {
    return this == ALL ? REFERENCES : RANDOM_ACCESS;
  }

  Density denser() {
    return this == RANDOM_ACCESS ? REFERENCES : ALL;
  }

  boolean admits(Picture picture) {
    return switch (this) {
      case ALL -> true;
      case REFERENCES -> picture.reference();
      case RANDOM_ACCESS -> picture.access().randomAccess();
    };
  }
}
