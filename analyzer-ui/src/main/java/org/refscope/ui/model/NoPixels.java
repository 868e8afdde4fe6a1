package org.refscope.ui.model;

import java.util.Optional;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.play.FrameSource;

/** Says why grey stands in for a picture of a codec with slots. */
public final class NoPixels {
  private NoPixels() {}

  /** Empty if the picture's own samples can be had. */
  public static Optional<String> why(FrameSource frames, Picture picture) {
    return picture.buffer() instanceof SlotStep && !frames.hasSamplesOf(picture.number())
        ? Optional.of(reason(picture))
        : Optional.empty();
  }

  public static String reason(Picture picture) {
    return picture.access().decodable()
        ? "No pixels: FFmpeg does not give out this hidden picture."
        : "No pixels: the stream lacks what is needed to decode this picture.";
  }
}
