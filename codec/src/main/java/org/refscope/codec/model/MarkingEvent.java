package org.refscope.codec.model;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One change to a buffer of marked pictures.
 *
 * @param change what happened
 * @param entry the frame buffer concerned, or null if the change is to the buffer as a whole
 * @param part the field concerned, or the whole frame
 * @param cause why
 * @param argument the number that the cause's reason quotes
 */
public record MarkingEvent(
    Change change, @Nullable BufferEntry entry, Structure part, Cause cause, int argument)
    implements BufferEvent {
  /** What can happen to the buffer. */
  public enum Change {
    STORED_SHORT_TERM("stored as short-term"),
    STORED_LONG_TERM("stored as long-term"),
    STORED_WAITING("held until it is shown"),
    NOT_STORED("not kept"),
    MADE_LONG_TERM("made long-term"),
    DROPPED("dropped"),
    OUTPUT("output"),
    RENUMBERED("renumbered"),
    LIMIT_SET("Long-term limit set"),
    IGNORED("A marking command had no effect");

    private final String words;

    Change(String words) {
      this.words = words;
    }
  }

  /** Such as "Picture 4 dropped: the window of 4 is full". */
  @Override
  public String sentence() {
    return subject() + change.words + ": " + cause.reason(argument);
  }

  @Override
  public OptionalInt frameStart() {
    return entry == null || entry.role() == BufferEntry.Role.GAP
        ? OptionalInt.empty()
        : OptionalInt.of(entry.picture());
  }

  private String subject() {
    if (entry == null) {
      return "";
    }
    String field = part.isField() ? " (" + part.label() + " field) " : " ";
    return switch (entry.role()) {
      case PICTURE -> Words.capitalised(Mention.of(entry, part)) + " ";
      case BASE -> "Base representation of " + Mention.of(entry, part) + " ";
      case GAP ->
          entry.isGenerated()
              ? "Generated reference for POC " + entry.poc() + " "
              : "Stand-in for frame_num " + entry.number() + field;
    };
  }
}
