package org.refscope.codec.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * One thing that a frame header does to the slots, or to what is shown.
 *
 * @param change what happened
 * @param picture the picture concerned
 * @param slotMask the slots concerned; bit n is slot n
 * @param slots the slots before the change
 * @param cause why
 * @param argument the number that the cause's reason quotes
 */
public record SlotEvent(
    Change change, int picture, int slotMask, Slots slots, Cause cause, int argument)
    implements BufferEvent {

  /** What a frame header can do. */
  public enum Change {
    /** The picture that was just decoded goes into slots. */
    STORED,
    /** An earlier picture goes into further slots. */
    COPIED,
    NOT_STORED,
    /** An earlier picture has lost its last slot. */
    DROPPED,
    EXPIRED,
    /** Slots lose their picture and get no other. */
    EMPTIED,
    SHOWN,
    NOT_SHOWN,
    /** A decoder cannot use the picture, and goes on as if it had not come. */
    SKIPPED
  }

  /** The slots concerned, ascending. */
  public List<Integer> slotNumbers() {
    return slots.numbersIn(slotMask);
  }

  @Override
  public OptionalInt frameStart() {
    return OptionalInt.of(picture);
  }

  @Override
  public String sentence() {
    String where = slots.describe(slotMask);
    String what =
        switch (change) {
          case STORED -> "is stored in " + where;
          case COPIED -> "is copied to " + where;
          case NOT_STORED -> "is not stored";
          case DROPPED -> "is dropped from " + where;
          case EXPIRED -> "expires in " + where;
          case EMPTIED -> "is removed from " + where;
          case SHOWN -> slotMask == 0 ? "is shown" : "is shown from " + where;
          case NOT_SHOWN -> "is not shown now";
          case SKIPPED -> "is skipped";
        };
    return "Picture " + picture + " " + what + ": " + cause.reason(argument);
  }
}
