package org.refscope.codec.format.dpb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Cause;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Structure;

/**
 * The stored pictures, and a log of what happens to them. One that is neither a reference nor
 * waiting leaves.
 */
public final class PictureBuffers {

  private final List<BufferEntry> entries = new ArrayList<>();
  private final List<MarkingEvent> events = new ArrayList<>();

  /** One field object serves as both halves of the frame, which keeps the index small. */
  public static BufferEntry entry(int picture, int poc, Marking marking, boolean waiting) {
    BufferEntry.Field field = new BufferEntry.Field(picture, poc, marking);
    return new BufferEntry(
        BufferEntry.Role.PICTURE,
        field,
        field,
        BufferEntry.NO_NUMBER,
        BufferEntry.NO_NUMBER,
        waiting);
  }

  public List<BufferEntry> entries() {
    return List.copyOf(entries);
  }

  /** Those that wait to be output, in display order. */
  public List<BufferEntry> waiting() {
    return entries.stream()
        .filter(BufferEntry::waiting)
        .sorted(Comparator.comparingInt(BufferEntry::poc))
        .toList();
  }

  public void put(BufferEntry entry) {
    int place = 0;
    while (place < entries.size() && !entries.get(place).isSameBuffer(entry)) {
      place++;
    }
    if (place < entries.size()) {
      entries.remove(place);
    }
    if (entry.isReference() || entry.waiting()) {
      entries.add(place, entry);
    }
  }

  /** Gives each stored picture the marking that the current one declares for it. */
  public void mark(Function<BufferEntry, Marking> declared, Cause dropped, Cause madeLongTerm) {
    for (BufferEntry entry : entries()) {
      Marking marking = declared.apply(entry);
      if (marking != entry.marking()) {
        BufferEntry marked =
            entry.isGenerated()
                ? BufferEntry.generated(entry.poc(), marking)
                : entry(entry.picture(), entry.poc(), marking, entry.waiting());
        put(marked);
        if (marking == Marking.UNUSED) {
          log(MarkingEvent.Change.DROPPED, entry, dropped, 0);
        } else {
          log(MarkingEvent.Change.MADE_LONG_TERM, marked, madeLongTerm, 0);
        }
      }
    }
  }

  public void log(MarkingEvent.Change change, BufferEntry entry, Cause cause, int argument) {
    events.add(new MarkingEvent(change, entry, Structure.FRAME, cause, argument));
  }

  public List<MarkingEvent> takeEvents() {
    List<MarkingEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }
}
