package org.refscope.ui.model;

import java.util.Optional;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;

/** Says why grey stands in for a picture of a codec with slots. */
public final class NoPixels {
  private NoPixels() {}

  /** Empty if the picture's own samples can be had. */
  public static Optional<String> why(Picture picture) {
    return picture.buffer() instanceof SlotStep && !picture.access().decodable()
        ? Optional.of("No pixels: the stream lacks what is needed to decode this picture.")
        : Optional.empty();
  }
}
