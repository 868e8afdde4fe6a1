package org.refscope.codec.model;

/**
 * A frame in a buffer of two anchors, or one that passes it by.
 *
 * @param picture the number of its first picture
 * @param firstPart whether that is the frame, or which field
 * @param hasSecondField whether the next picture, its other field, has been decoded
 * @param displayPlace its place in display order, counted over all coded frames
 * @param waiting whether it has yet to be shown
 */
public record Anchor(
    int picture, Structure firstPart, boolean hasSecondField, int displayPlace, boolean waiting) {
  public boolean has(Structure part) {
    return !firstPart.isField() || hasSecondField || part == firstPart;
  }

  public Anchor withSecondField() {
    return new Anchor(picture, firstPart, true, displayPlace, waiting);
  }

  public Anchor shown() {
    return new Anchor(picture, firstPart, hasSecondField, displayPlace, false);
  }

  BufferEntry asEntry() {
    BufferEntry entry = entryOf(firstPart, picture);
    entry = hasSecondField ? entry.joinedBy(entryOf(firstPart.opposite(), picture + 1)) : entry;
    entry = entry.marked(Structure.FRAME, Marking.SHORT_TERM);
    return waiting ? entry : entry.output();
  }

  private BufferEntry entryOf(Structure part, int number) {
    return BufferEntry.of(
        BufferEntry.Role.PICTURE, part, number, displayPlace, displayPlace, displayPlace);
  }
}
