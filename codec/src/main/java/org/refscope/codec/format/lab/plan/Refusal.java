package org.refscope.codec.format.lab.plan;

import java.util.OptionalInt;
import org.refscope.codec.support.RequestException;

/** The encoder's settings or structure are impossible. The message says why. */
public final class Refusal extends RequestException {
  private static final int NO_PICTURE = -1;

  private final int picture;

  public Refusal(String reason) {
    this(reason, NO_PICTURE);
  }

  /** {@code picture} is the place, in a written structure, of the picture at fault. */
  Refusal(String reason, int picture) {
    super(reason);
    this.picture = picture;
  }

  /** The place in decode order of the structure's picture that is at fault, if one is. */
  public OptionalInt picture() {
    return picture == NO_PICTURE ? OptionalInt.empty() : OptionalInt.of(picture);
  }
}
