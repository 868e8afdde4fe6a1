package org.refscope.codec.model;

/**
 * How a sentence mentions a picture before its name is known. A scanner or decoder cannot tell
 * which frame will show a picture, so it writes the decode number in one of these forms, and
 * whoever shows the sentence puts the name in its place. "Picture" followed by a number therefore
 * always means a decode number.
 */
public final class Mention {
  private Mention() {}

  /** Such as "picture 7". */
  public static String of(int picture) {
    return "picture " + picture;
  }

  /** One field of a picture's frame, or the picture itself for {@link Structure#FRAME}. */
  public static String of(int picture, Structure part) {
    return of(picture) + (part.isField() ? " (" + part.label() + " field)" : "");
  }

  /** The frame whose two fields are coded as this picture and the next. */
  public static String ofFieldPair(int firstPicture) {
    return "field pair " + firstPicture;
  }

  /** What a frame buffer holds, or one field of it. */
  public static String of(BufferEntry entry, Structure part) {
    BufferEntry.Field top = entry.top();
    BufferEntry.Field bottom = entry.bottom();
    boolean pair = top != null && bottom != null && top.picture() != bottom.picture();
    if (pair && !part.isField()) {
      return ofFieldPair(entry.picture());
    }
    return of(new Reference(entry, part).picture(), part);
  }
}
