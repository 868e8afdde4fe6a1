package org.refscope.codec.model;

/** An entry of a reference list: a stored frame, or one field of it. */
public record Reference(BufferEntry entry, Structure structure) {
  public int poc() {
    return entry.poc(structure);
  }

  /** The picture number of the field, or of the frame's first picture. */
  public int picture() {
    BufferEntry.Field field = entry.field(structure);
    return field == null ? entry.picture() : field.picture();
  }

  public Marking marking() {
    return entry.is(structure, Marking.LONG_TERM) ? Marking.LONG_TERM : Marking.SHORT_TERM;
  }

  public boolean isLongTerm() {
    return marking() == Marking.LONG_TERM;
  }

  /** False for the stand-in of a frame that the numbering skips. */
  public boolean exists() {
    return entry.role() != BufferEntry.Role.GAP;
  }

  /** Such as "long-term POC 0" or "short-term POC 7 (bottom field)". */
  public String describe() {
    if (!exists()) {
      return "the absent frame_num " + entry.number();
    }
    return marking().label()
        + " POC "
        + poc()
        + (structure.isField() ? " (" + structure.label() + " field)" : "");
  }
}
