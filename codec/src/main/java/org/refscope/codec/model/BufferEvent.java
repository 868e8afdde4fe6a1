package org.refscope.codec.model;

import java.util.OptionalInt;

/** One change to the buffer, with its cause. */
public sealed interface BufferEvent permits MarkingEvent, SlotEvent, AnchorEvent {
  Cause cause();

  /** The first picture of the frame concerned; empty if the event concerns no picture. */
  OptionalInt frameStart();

  /** The event in its family's words, without a full stop. */
  String sentence();

  /** The standard's term and clause; empty if the cause has neither. */
  default String source() {
    return cause().source();
  }

  /** The sentence with its source in brackets. */
  default String describe() {
    return source().isEmpty() ? sentence() : sentence() + " (" + source() + ")";
  }
}
