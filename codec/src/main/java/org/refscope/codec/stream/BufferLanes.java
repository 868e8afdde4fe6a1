package org.refscope.codec.stream;

import java.util.List;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;

/** Gives each stored frame the lowest row that no other frame in the buffer has. */
final class BufferLanes {
  private final IntList lanes = new IntList();
  private int count;

  void add(Picture picture) {
    BufferStep step = picture.buffer();
    long taken = 0;
    boolean stored = false;
    for (Held held : step == null ? List.<Held>of() : step.heldAfter()) {
      if (held.picture() < picture.number()) {
        taken |= 1L << lanes.get(held.picture());
      }
      stored |= held.picture() == picture.number();
    }
    int lane = Long.numberOfTrailingZeros(~taken);
    lanes.add(lane);
    count = stored ? Math.max(count, lane + 1) : count;
  }

  int laneOf(int frameStart) {
    return lanes.get(frameStart);
  }

  int count() {
    return count;
  }
}
