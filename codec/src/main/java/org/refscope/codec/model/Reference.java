package org.refscope.codec.model;

/** An entry of a reference list: a stored frame, or one field of it. */
public record Reference(BufferEntry entry, Structure structure) implements BlockReference {
  public int poc() {
    return entry.poc(structure);
  }

  @Override
  public int frameStart() {
    return entry.picture();
  }

  @Override
  public int picture() {
    BufferEntry.Field field = entry.field(structure);
    return field == null ? entry.picture() : field.picture();
  }

  /** Whether both name the same frame or field of one buffer. */
  public boolean isSameAs(Reference other) {
    return structure == other.structure && entry.isSameBuffer(other.entry);
  }

  public Marking marking() {
    return entry.is(structure, Marking.LONG_TERM) ? Marking.LONG_TERM : Marking.SHORT_TERM;
  }

  @Override
  public boolean isLongTerm() {
    return marking() == Marking.LONG_TERM;
  }

  /** False for the stand-in of a frame that the numbering skips. */
  @Override
  public boolean exists() {
    return entry.role() != BufferEntry.Role.GAP;
  }

  /** Such as "picture 4 (POC 8)"; see {@link Mention}. */
  public String mention() {
    return Mention.of(entry, structure) + " (POC " + poc() + ")";
  }

  /** Such as "long-term picture 4 (POC 8)". */
  @Override
  public String describe() {
    return exists()
        ? marking().label() + " " + mention()
        : "the absent frame_num " + entry.number();
  }
}
