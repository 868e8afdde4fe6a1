package org.refscope.codec.model;

import java.util.List;

/**
 * A reference name, with the slot that it points to and the picture there.
 *
 * @param name such as "GOLDEN"
 * @param slot the slot
 * @param picture the picture in it, or {@link Slots#NO_PICTURE} if that is lost
 */
public record NamedReference(String name, int slot, int picture) implements BlockReference {
  /** A picture's references in the order of their names; none unless it has slots. */
  public static List<NamedReference> allOf(Picture picture) {
    if (!(picture.buffer() instanceof SlotStep step)) {
      return List.of();
    }
    return step.bindings().stream()
        .map(binding -> new NamedReference(binding.name(), binding.slot(), step.pictureOf(binding)))
        .toList();
  }

  @Override
  public int frameStart() {
    return picture;
  }

  @Override
  public Structure structure() {
    return Structure.FRAME;
  }

  @Override
  public boolean exists() {
    return picture != Slots.NO_PICTURE;
  }

  @Override
  public boolean isLongTerm() {
    return false;
  }

  /** Such as "picture 4 (GOLDEN, slot 1)". */
  @Override
  public String describe() {
    return (exists() ? Mention.of(picture) : "a lost picture")
        + " ("
        + name
        + ", slot "
        + slot
        + ")";
  }
}
