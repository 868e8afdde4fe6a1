package org.refscope.codec.format.h264.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Structure;

/** The frame buffers as they change, with a log of each change. */
final class FrameBuffers {
  private final List<BufferEntry> entries = new ArrayList<>();
  private final List<MarkingEvent> events = new ArrayList<>();

  /** A copy that stays valid while the buffers change. */
  List<BufferEntry> entries() {
    return List.copyOf(entries);
  }

  /** A new list, which the caller may change. */
  List<BufferEntry> where(Predicate<BufferEntry> test) {
    List<BufferEntry> found = new ArrayList<>(entries.size());
    for (BufferEntry entry : entries) {
      if (test.test(entry)) {
        found.add(entry);
      }
    }
    return found;
  }

  int count() {
    return entries.size();
  }

  /** The present state of the same frame buffer, or null if it is not held. */
  @Nullable BufferEntry find(BufferEntry entry) {
    int at = indexOf(entry);
    return at < 0 ? null : entries.get(at);
  }

  /** Stores or replaces an entry; one that is neither reference nor waiting is emptied (C.4.4). */
  void put(BufferEntry entry) {
    int at = indexOf(entry);
    boolean needed = entry.isReference() || entry.waiting();
    if (at >= 0 && needed) {
      entries.set(at, entry);
    } else if (at >= 0) {
      entries.remove(at);
    } else if (needed) {
      entries.add(entry);
    }
  }

  /** Marks a frame or field as unused for reference. */
  void drop(BufferEntry entry, Structure part, H264Cause cause, int argument) {
    put(entry.marked(part, Marking.UNUSED));
    log(MarkingEvent.Change.DROPPED, entry, part, cause, argument);
  }

  void dropAll(H264Cause cause) {
    where(BufferEntry::isReference).forEach(entry -> drop(entry, Structure.FRAME, cause, 0));
  }

  void log(
      MarkingEvent.Change change,
      @Nullable BufferEntry entry,
      Structure part,
      H264Cause cause,
      int argument) {
    events.add(new MarkingEvent(change, entry, part, cause, argument));
  }

  /** The events since this was last called. */
  List<MarkingEvent> takeEvents() {
    List<MarkingEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  private int indexOf(BufferEntry entry) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).isSameBuffer(entry)) {
        return i;
      }
    }
    return -1;
  }
}
