package org.refscope.codec.format.hevc.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Structure;

/**
 * The stored pictures, and a log of what happens to them. One that is neither a reference nor
 * waiting leaves.
 */
final class PictureBuffers {
  /** HEVC addresses pictures by order count alone. */
  private static final int NO_NUMBER = -1;

  private final Map<Integer, BufferEntry> entries = new LinkedHashMap<>();
  private final List<MarkingEvent> events = new ArrayList<>();

  /** One field object serves as both halves of the frame, which keeps the index small. */
  static BufferEntry entry(int picture, int poc, Marking marking, boolean waiting) {
    BufferEntry.Field field = new BufferEntry.Field(picture, poc, marking);
    return new BufferEntry(BufferEntry.Role.PICTURE, field, field, NO_NUMBER, NO_NUMBER, waiting);
  }

  List<BufferEntry> entries() {
    return List.copyOf(entries.values());
  }

  /** Those that wait to be output, in display order. */
  List<BufferEntry> waiting() {
    return entries.values().stream()
        .filter(BufferEntry::waiting)
        .sorted(Comparator.comparingInt(BufferEntry::poc))
        .toList();
  }

  void put(BufferEntry entry) {
    if (entry.isReference() || entry.waiting()) {
      entries.put(entry.picture(), entry);
    } else {
      entries.remove(entry.picture());
    }
  }

  void log(MarkingEvent.Change change, BufferEntry entry, HevcCause cause, int argument) {
    events.add(new MarkingEvent(change, entry, Structure.FRAME, cause, argument));
  }

  List<MarkingEvent> takeEvents() {
    List<MarkingEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }
}
