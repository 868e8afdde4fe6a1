package org.refscope.codec.format.dpb;

import java.util.stream.Collectors;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Structure;

/**
 * What is said of the kinds of picture that HEVC and VVC both have. A {@code source} is the codec's
 * own element.
 */
public final class CommonRemarks {
  public static final Remark RADL =
      new Remark(
          "leading",
          "It is shown before the random access picture that it follows, but needs nothing from before that one.",
          "RADL picture");

  public static final Remark AFTER_END =
      new Remark(
          "new sequence",
          "The sequence before it has ended, so nothing is carried over.",
          "end of sequence");

  private CommonRemarks() {}

  public static Remark ofRasl(boolean skipped) {
    return new Remark(
        skipped ? "skipped" : "leading",
        "It is shown before the random access picture that it follows, and may use references from before that one"
            + (skipped
                ? ". The sequence starts there, so a decoder skips it."
                : ", so a decoder that starts there skips it."),
        "RASL picture");
  }

  public static Remark ofDiscarding(String source) {
    return new Remark(
        "discards waiting", "Any pictures that still wait to be shown are thrown away.", source);
  }

  public static Remark ofHidden(String source) {
    return new Remark(
        "never shown", "It is decoded, but the stream asks for it not to be shown.", source);
  }

  public static Remark ofField(Structure field, String source) {
    return new Remark(
        field.label() + " field",
        "It is the " + field.label() + " field of an interlaced frame, and is shown on its own.",
        source);
  }

  public static Remark ofLayers(Layering layering) {
    String ids =
        layering.layers().stream()
            .skip(1)
            .map(layer -> String.valueOf(layer.dependency()))
            .collect(Collectors.joining(", "));
    return new Remark(
        "", "Above the base it has layer " + ids + ", which Refscope passes over.", "nuh_layer_id");
  }
}
