package org.refscope.codec.format.slots;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;

/**
 * What the model knows of one slot's content.
 *
 * @param content the picture, as everyone else sees it
 * @param writer the picture whose header put it there; a decoder must have read that one too
 * @param kind the picture's kind
 * @param orderHint its order hint, or {@link SlotStep#NO_ORDER_HINT}
 * @param format its size and sampling; null if the slot is empty
 */
record Occupant(
    Slots.Content content,
    int writer,
    FrameKind kind,
    int orderHint,
    @Nullable FrameFormat format) {
  static final Occupant NEVER_FILLED = emptiedBy(Slots.NO_PICTURE);

  /** A slot whose picture is known to be lost. Decoders put grey in its place. */
  static Occupant emptiedBy(int writer) {
    return new Occupant(Slots.Content.EMPTY, writer, FrameKind.INTER, SlotStep.NO_ORDER_HINT, null);
  }

  int picture() {
    return content.picture();
  }

  Occupant copiedBy(int other) {
    return new Occupant(content, other, kind, orderHint, format);
  }

  Occupant expired() {
    return new Occupant(new Slots.Content(picture(), true), writer, kind, orderHint, format);
  }
}
