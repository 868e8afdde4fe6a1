package org.refscope.codec.stream;

import java.util.List;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Picture;

/** Gives each stored frame the lowest row that no other frame in the buffer has. */
final class BufferLanes {
  private final IntList lanes = new IntList();
  private int count;

  void add(Picture picture) {
    BufferStep step = picture.buffer();
    long taken = 0;
    boolean stored = false;
    for (BufferEntry entry : step == null ? List.<BufferEntry>of() : step.after().entries()) {
      if (entry.role() != BufferEntry.Role.GAP && entry.picture() < picture.number()) {
        taken |= 1L << lanes.get(entry.picture());
      }
      stored |= entry.picture() == picture.number();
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
