package org.refscope.codec.play;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;

/** Decoded frames within a fixed budget; the one unused for longest goes first. */
final class FrameCache {
  private final Map<Integer, Frame> frames = new LinkedHashMap<>(64, 0.75f, true);
  private long budgetBytes;
  private long reservedBytes;
  private long usedBytes;

  FrameCache(long budgetBytes) {
    this.budgetBytes = budgetBytes;
  }

  synchronized long budgetBytes() {
    return budgetBytes;
  }

  synchronized void setBudget(long bytes) {
    budgetBytes = bytes;
    trim();
  }

  /** Counts frames that are held elsewhere against the budget; a negative amount frees it again. */
  synchronized void reserve(long bytes) {
    reservedBytes += bytes;
    trim();
  }

  synchronized @Nullable Frame get(int frameStart) {
    return frames.get(frameStart);
  }

  synchronized void put(int frameStart, Frame frame) {
    Frame replaced = frames.put(frameStart, frame);
    usedBytes += frame.sizeBytes() - (replaced == null ? 0 : replaced.sizeBytes());
    trim();
  }

  /** Keeps a frame that nobody has asked for, but only if no other has to go for it. */
  synchronized void offer(int frameStart, Frame frame) {
    if (usedBytes + reservedBytes + frame.sizeBytes() <= budgetBytes) {
      put(frameStart, frame);
    }
  }

  synchronized void clear() {
    frames.clear();
    usedBytes = 0;
  }

  private void trim() {
    for (Iterator<Frame> oldest = frames.values().iterator();
        frames.size() > 1 && usedBytes + reservedBytes > budgetBytes; ) {
      usedBytes -= oldest.next().sizeBytes();
      oldest.remove();
    }
  }
}
