package org.refscope.codec.format.slots;

import org.refscope.codec.model.Cause;

/** Why a frame header does what it does. */
public record SlotCause(String wording, String term, String clause) implements Cause {
  /** In the wording, # stands for the event's number. */
  @Override
  public String reason(int argument) {
    return wording.replace("#", String.valueOf(argument));
  }
}
