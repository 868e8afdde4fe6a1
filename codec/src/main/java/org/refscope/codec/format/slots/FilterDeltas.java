package org.refscope.codec.format.slots;

import java.util.Arrays;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Slots;

/** Which picture last sent each loop filter delta, in a codec where they stay until sent again. */
public final class FilterDeltas {
  private final int[] senders;

  public FilterDeltas(int count) {
    senders = new int[count];
    reset();
  }

  public void reset() {
    Arrays.fill(senders, Slots.NO_PICTURE);
  }

  /** For a picture that uses the deltas; bit n of the mask is set if it sends delta n itself. */
  public void use(SlotPicture picture, int sentMask, SlotCause cause) {
    for (int i = 0; i < senders.length; i++) {
      if ((sentMask >> i & 1) != 0) {
        senders[i] = picture.number();
      } else {
        picture.inherit(Inheritance.State.LOOP_FILTER_DELTAS, senders[i], cause, 0);
      }
    }
  }
}
