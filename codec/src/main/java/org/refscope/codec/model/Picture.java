package org.refscope.codec.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A coded frame or field, or a header that only shows an earlier one.
 *
 * @param number its place in decode order, from 0
 * @param frameStart the number of its frame's first picture: its own, unless it is a second field
 * @param type its type, or null if the decoder did not tell
 * @param kind the codec's own name for it, such as IDR
 * @param structure frame or field
 * @param reference whether later pictures may predict from it; true where that is not known
 * @param cadence how its frame is meant to be shown
 * @param format its size and sampling, or null if that cannot be known
 * @param location where its data lie
 * @param access how to get to it
 * @param layering its layers and temporal level
 * @param buffer what it did to the buffer; null for a codec whose buffer is not modelled
 * @param codecState what its decoder needs to start on it
 */
public record Picture(
    int number,
    int frameStart,
    @Nullable PictureType type,
    String kind,
    Structure structure,
    boolean reference,
    Cadence cadence,
    @Nullable FrameFormat format,
    Location location,
    Access access,
    Layering layering,
    @Nullable BufferStep buffer,
    @Nullable CodecState codecState) {

  public boolean isSecondField() {
    return frameStart != number;
  }

  /** The same picture with another {@link Access#entryPicture}. */
  public Picture enteredAt(int entryPicture) {
    Access moved =
        new Access(
            access.randomAccess(),
            entryPicture,
            access.decodable(),
            access.prerequisite(),
            access.repeats());
    return new Picture(
        number,
        frameStart,
        type,
        kind,
        structure,
        reference,
        cadence,
        format,
        location,
        moved,
        layering,
        buffer,
        codecState);
  }

  /**
   * Its step as order counts and marking; null for slots, or with no buffer model. For two anchors
   * this is a translation, since output fields, the library and lessons name anchors so: as
   * short-term pictures in two lists, with display places for order counts.
   */
  public @Nullable MarkingStep marking() {
    if (buffer instanceof AnchorStep anchors) {
      return anchors.asMarking();
    }
    return buffer instanceof MarkingStep marked ? marked : null;
  }

  /** The earlier picture that it shows, if it is only a header that does that. */
  public OptionalInt showsPicture() {
    return buffer instanceof SlotStep step && step.showsPicture() != Slots.NO_PICTURE
        ? OptionalInt.of(step.showsPicture())
        : OptionalInt.empty();
  }

  /** Whether it is skipped or only shows an earlier picture, and so has no samples of its own. */
  public boolean repeatsAnother() {
    return access.isRepeat() || showsPicture().isPresent();
  }

  /** Whether it is a header without data, which leaves two anchors as they are. */
  public boolean isNotCoded() {
    return buffer instanceof AnchorStep step && step.events().isEmpty();
  }

  /** Whether its header says that it is not to be shown now. */
  public boolean isHidden() {
    return buffer instanceof SlotStep step && !step.shown() && type != null;
  }

  /** The pictures that it needs by name, or null; see {@link CodecState#needs}. */
  public @Nullable List<Integer> needs() {
    return CodecState.orBlank(this).needs();
  }

  public List<ReferenceSet> referenceSets() {
    return CodecState.orBlank(this).referenceSets();
  }

  public List<Remark> remarks() {
    return CodecState.orBlank(this).remarks();
  }

  /** Its type's letter, in lower case if it is no reference; "=" for a repeat, "?" if unknown. */
  public String letter() {
    if (repeatsAnother()) {
      return "=";
    }
    String letter = type == null ? "?" : type.name();
    return CodecState.orBlank(this)
        .ownLetter()
        .orElse(reference ? letter : letter.toLowerCase(Locale.ROOT));
  }
}
