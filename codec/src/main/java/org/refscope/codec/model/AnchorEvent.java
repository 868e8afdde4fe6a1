package org.refscope.codec.model;

import java.util.OptionalInt;

/**
 * One change to a buffer of two anchors.
 *
 * @param change what happened
 * @param frame the frame concerned
 * @param part the field concerned, or the whole frame
 * @param cause why
 */
public record AnchorEvent(Change change, Anchor frame, Structure part, Cause cause)
    implements BufferEvent {
  /** What can happen to a frame. */
  public enum Change {
    STORED("is kept as the newer anchor", MarkingEvent.Change.STORED_SHORT_TERM),
    NOT_STORED("is not kept", MarkingEvent.Change.NOT_STORED),
    DROPPED("is dropped", MarkingEvent.Change.DROPPED),
    OUTPUT("is shown", MarkingEvent.Change.OUTPUT);

    private final String words;
    private final MarkingEvent.Change asMarking;

    Change(String words, MarkingEvent.Change asMarking) {
      this.words = words;
      this.asMarking = asMarking;
    }
  }

  @Override
  public OptionalInt frameStart() {
    return OptionalInt.of(frame.picture());
  }

  @Override
  public String sentence() {
    int picture = frame.picture() + (part.isField() && part != frame.firstPart() ? 1 : 0);
    boolean pair = !part.isField() && frame.firstPart().isField();
    return Words.capitalised(pair ? Mention.ofFieldPair(picture) : Mention.of(picture, part))
        + " "
        + change.words
        + ": "
        + cause.reason(0);
  }

  MarkingEvent asMarking() {
    return new MarkingEvent(change.asMarking, frame.asEntry(), part, cause, 0);
  }
}
