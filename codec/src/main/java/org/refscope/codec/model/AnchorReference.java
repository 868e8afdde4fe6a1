package org.refscope.codec.model;

/**
 * An anchor that a block is predicted from, or one field of it.
 *
 * @param direction {@link AnchorStep#FORWARD} or {@link AnchorStep#BACKWARD}
 * @param anchor the frame
 * @param structure the frame, or the field that the vector selects
 */
public record AnchorReference(String direction, Anchor anchor, Structure structure)
    implements BlockReference {

  @Override
  public int picture() {
    return anchor.picture()
        + (anchor.hasSecondField() && structure == anchor.firstPart().opposite() ? 1 : 0);
  }

  @Override
  public int frameStart() {
    return anchor.picture();
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isLongTerm() {
    return false;
  }

  @Override
  public String describe() {
    return (structure.isField() ? "the " + structure.label() + " field of " : "")
        + Mention.of(picture());
  }
}
