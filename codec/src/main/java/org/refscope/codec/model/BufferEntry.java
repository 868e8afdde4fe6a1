package org.refscope.codec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One frame buffer: a frame, a field pair or a lone field.
 *
 * @param role what the buffer holds
 * @param top the top field, or null while only the bottom one is there
 * @param bottom the bottom field, or null
 * @param number the number that commands address it by (frame_num)
 * @param longTermIndex its long-term index; meaningful only while a field is long-term
 * @param waiting whether it has yet to be output
 */
public record BufferEntry(
    Role role,
    @Nullable Field top,
    @Nullable Field bottom,
    int number,
    int longTermIndex,
    boolean waiting) {

  /** The number of an entry in a codec that addresses pictures by order count alone. */
  public static final int NO_NUMBER = -1;

  /** What a frame buffer holds. */
  public enum Role {
    /** A decoded picture. */
    PICTURE,
    /** The base representation of a key picture. */
    BASE,
    /**
     * A stand-in with no picture: for a frame that the numbering skips, or for a reference from
     * before the point where decoding started.
     */
    GAP
  }

  /** One field of a frame buffer. Both fields of a coded frame have the same picture number. */
  public record Field(int picture, int poc, Marking marking) {}

  /** The entry for a picture that has just been decoded and is not yet marked. */
  public static BufferEntry of(
      Role role, Structure structure, int picture, int topPoc, int bottomPoc, int number) {
    Field top = structure == Structure.BOTTOM ? null : new Field(picture, topPoc, Marking.UNUSED);
    Field bottom =
        structure == Structure.TOP ? null : new Field(picture, bottomPoc, Marking.UNUSED);
    return new BufferEntry(role, top, bottom, number, 0, role == Role.PICTURE);
  }

  /** The grey reference that a decoder makes up for one from before the point where it started. */
  public static BufferEntry generated(int poc, Marking marking) {
    Field field = new Field(NO_NUMBER, poc, marking);
    return new BufferEntry(Role.GAP, field, field, NO_NUMBER, NO_NUMBER, false);
  }

  public boolean isGenerated() {
    return role == Role.GAP && number == NO_NUMBER;
  }

  /** The picture that filled this buffer first; it identifies the frame. */
  public int picture() {
    return Math.min(
        top == null ? Integer.MAX_VALUE : top.picture(),
        bottom == null ? Integer.MAX_VALUE : bottom.picture());
  }

  /** The lowest order count among its fields. */
  public int poc() {
    return Math.min(
        top == null ? Integer.MAX_VALUE : top.poc(),
        bottom == null ? Integer.MAX_VALUE : bottom.poc());
  }

  /** The order count of the frame, or of one field of it. */
  public int poc(Structure part) {
    Field field = field(part);
    return field == null ? poc() : field.poc();
  }

  /** The lowest order count among the fields so marked. */
  public int poc(Marking marking) {
    return poc(partMarked(marking));
  }

  /** The one field that is so marked; the frame if both are, or neither. */
  public Structure partMarked(Marking marking) {
    boolean isTop = is(Structure.TOP, marking);
    if (isTop == is(Structure.BOTTOM, marking)) {
      return Structure.FRAME;
    }
    return isTop ? Structure.TOP : Structure.BOTTOM;
  }

  /** The field of that parity; null if it is absent or {@code part} is the frame. */
  public @Nullable Field field(Structure part) {
    return switch (part) {
      case TOP -> top;
      case BOTTOM -> bottom;
      case FRAME -> null;
    };
  }

  /** Whether all of {@code part} is there and so marked. */
  public boolean is(Structure part, Marking marking) {
    if (part == Structure.FRAME) {
      return is(Structure.TOP, marking) && is(Structure.BOTTOM, marking);
    }
    Field field = field(part);
    return field != null && field.marking() == marking;
  }

  /** Whether either field is so marked. */
  public boolean has(Marking marking) {
    return is(Structure.TOP, marking) || is(Structure.BOTTOM, marking);
  }

  public boolean isReference() {
    return has(Marking.SHORT_TERM) || has(Marking.LONG_TERM);
  }

  /** The strongest marking among its fields. */
  public Marking marking() {
    if (has(Marking.LONG_TERM)) {
      return Marking.LONG_TERM;
    }
    return has(Marking.SHORT_TERM) ? Marking.SHORT_TERM : Marking.UNUSED;
  }

  /** Whether both describe the same frame buffer, perhaps at different times. */
  public boolean isSameBuffer(BufferEntry other) {
    return role == other.role
        && picture() == other.picture()
        && (role != Role.GAP || (isGenerated() ? poc() == other.poc() : number == other.number));
  }

  /** The place of the entry for the same frame buffer, or -1. */
  public int indexIn(List<BufferEntry> entries) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).isSameBuffer(this)) {
        return i;
      }
    }
    return -1;
  }

  public BufferEntry marked(Structure part, Marking marking) {
    Field newTop =
        top == null || part == Structure.BOTTOM
            ? top
            : new Field(top.picture(), top.poc(), marking);
    Field newBottom =
        bottom == null || part == Structure.TOP
            ? bottom
            : new Field(bottom.picture(), bottom.poc(), marking);
    return new BufferEntry(role, newTop, newBottom, number, longTermIndex, waiting);
  }

  public BufferEntry withLongTermIndex(int index) {
    return new BufferEntry(role, top, bottom, number, index, waiting);
  }

  /** This first field, joined by its second. */
  public BufferEntry joinedBy(BufferEntry second) {
    return new BufferEntry(
        role,
        top == null ? second.top : top,
        bottom == null ? second.bottom : bottom,
        number,
        longTermIndex,
        waiting);
  }

  /** This entry once it has been output. */
  public BufferEntry output() {
    return new BufferEntry(role, top, bottom, number, longTermIndex, false);
  }
}
