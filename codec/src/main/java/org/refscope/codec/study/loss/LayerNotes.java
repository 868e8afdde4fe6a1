package org.refscope.codec.study.loss;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Says at which layer of a scalable stream a loss is measured, and what stops its drift. */
final class LayerNotes {
  private LayerNotes() {}

  /** {@code raised} says that the study, and not the user, chose the stream's layer. */
  static List<String> of(VideoStream stream, boolean raised, Loss loss, OptionalInt recoveryFrame) {
    StreamIndex index = stream.index();
    if (!stream.options().choosesLayer()) {
      boolean hidesLayers =
          loss.enhancementOnly()
              && loss.pictures().stream()
                  .anyMatch(number -> index.picture(number).layering().showsBaseOnly());
      return hidesLayers
          ? List.of(
              "Only this stream's base layer is decoded, so the lost layers cannot be measured.")
          : List.of();
    }
    List<String> notes = new ArrayList<>();
    int recovery = recoveryFrame.orElse(0);
    if (loss.enhancementOnly() && recovery > 0 && usesOnlyBases(index.pictureOfFrame(recovery))) {
      notes.add(
          "That frame is a key picture: it is predicted from base representations, so the drift stops there.");
    }
    String layer = stream.options().layer().label();
    notes.add(
        raised
            ? "No layer was chosen, and the base layer cannot show this loss, so it is measured at layer "
                + layer
                + ", the highest that can be decoded."
            : "It is measured at layer " + layer + ".");
    return notes;
  }

  private static boolean usesOnlyBases(Picture picture) {
    List<BufferEntry> references = requireNonNull(picture.marking()).referencedEntries();
    return !references.isEmpty()
        && references.stream().allMatch(entry -> entry.role() == BufferEntry.Role.BASE);
  }
}
