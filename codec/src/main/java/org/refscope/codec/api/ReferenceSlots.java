package org.refscope.codec.api;

import java.util.List;
import java.util.OptionalInt;
import org.refscope.codec.model.BufferEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.PictureNames;

/** What a frame header of AV1, VP9 or VP8 does with the slots. Pictures are named by number. */
public final class ReferenceSlots {
  private final SlotStep step;
  private final PictureNames names;

  ReferenceSlots(SlotStep step, PictureNames names) {
    this.names = names;
    this.step = step;
  }

  /** Whether the header asks for a picture to be shown. */
  public boolean shown() {
    return step.shown();
  }

  /** The earlier picture that it shows, if it only does that. */
  public OptionalInt showsPicture() {
    return pictureOrNone(step.showsPicture());
  }

  /** The pictures that LAST to ALTREF name, in that order; none for an intra picture. */
  public List<OptionalInt> references() {
    return step.bindings().stream().map(binding -> pictureOrNone(step.pictureOf(binding))).toList();
  }

  /** The picture in each slot afterwards: eight, or VP8's last, golden and altref. */
  public List<OptionalInt> pictures() {
    return step.after().contents().stream()
        .map(content -> pictureOrNone(content.picture()))
        .toList();
  }

  /** Each change that the header made, with its cause, a sentence each. The wording may change. */
  public List<String> changes() {
    return step.events().stream().map(BufferEvent::describe).map(names::in).toList();
  }

  private static OptionalInt pictureOrNone(int picture) {
    return picture == Slots.NO_PICTURE ? OptionalInt.empty() : OptionalInt.of(picture);
  }
}
