package org.refscope.codec.play;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;

/** Decoded frames within a fixed budget; the one unused for longest goes first. */
final class FrameCache {
  private final Map<Integer, Frame> frames = new LinkedHashMap<>(64, 0.75f, true);

  /** Frames that made room here often live on in a playback's queue. */
  private final Map<Integer, WeakReference<Frame>> evicted = new HashMap<>();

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

  synchronized @Nullable Frame stillHeld(int frameStart) {
    WeakReference<Frame> known = evicted.get(frameStart);
    return known == null ? null : known.get();
  }

  synchronized void put(int frameStart, Frame frame) {
    Frame replaced = frames.put(frameStart, frame);
    usedBytes += frame.sizeBytes() - (replaced == null ? 0 : replaced.sizeBytes());
    trim();
  }

  /** Keeps a frame that nobody has asked for, but only if no other has to go for it. */
  synchronized void offer(int frameStart, Frame frame) {
    if (hasRoomFor(frame.sizeBytes())) {
      put(frameStart, frame);
    }
  }

  synchronized boolean hasRoomFor(long bytes) {
    return usedBytes + reservedBytes + bytes <= budgetBytes;
  }

  synchronized void remove(int frameStart) {
    Frame removed = frames.remove(frameStart);
    usedBytes -= removed == null ? 0 : removed.sizeBytes();
  }

  synchronized void clear() {
    frames.clear();
    usedBytes = 0;
  }

  private void trim() {
    evicted.values().removeIf(known -> known.refersTo(null));
    for (Iterator<Map.Entry<Integer, Frame>> oldest = frames.entrySet().iterator();
        frames.size() > 1 && usedBytes + reservedBytes > budgetBytes; ) {
      Map.Entry<Integer, Frame> leaving = oldest.next();
      evicted.put(leaving.getKey(), new WeakReference<>(leaving.getValue()));
      usedBytes -= leaving.getValue().sizeBytes();
      oldest.remove();
    }
  }
}
