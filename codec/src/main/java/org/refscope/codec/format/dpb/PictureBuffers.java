package org.refscope.codec.format.dpb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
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
  private static final Comparator<BufferEntry> BY_ORDER_COUNT =
      Comparator.comparingInt(BufferEntry::poc);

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

  /** A copy that stays valid while the buffers change. */
  public List<BufferEntry> entries() {
    return List.copyOf(entries);
  }

  public int count() {
    return entries.size();
  }

  /** A new list, which the caller may change. */
  public List<BufferEntry> where(Predicate<BufferEntry> test) {
    List<BufferEntry> found = new ArrayList<>(entries.size());
    for (BufferEntry entry : entries) {
      if (test.test(entry)) {
        found.add(entry);
      }
    }
    return found;
  }

  /** Those that wait to be output, in display order. */
  public List<BufferEntry> waiting() {
    List<BufferEntry> waiting = where(BufferEntry::waiting);
    waiting.sort(BY_ORDER_COUNT);
    return waiting;
  }

  /** The present state of the same frame buffer, or null if it is not held. */
  public @Nullable BufferEntry find(BufferEntry entry) {
    int at = entry.indexIn(entries);
    return at < 0 ? null : entries.get(at);
  }

  /** Stores an entry, in place of any earlier state of its frame buffer. */
  public void put(BufferEntry entry) {
    int at = entry.indexIn(entries);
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
  public void drop(BufferEntry entry, Structure part, Cause cause, int argument) {
    put(entry.marked(part, Marking.UNUSED));
    log(MarkingEvent.Change.DROPPED, entry, part, cause, argument);
  }

  public void dropAll(Cause cause) {
    where(BufferEntry::isReference).forEach(entry -> drop(entry, Structure.FRAME, cause, 0));
  }

  public void output(BufferEntry entry, Cause cause, int argument) {
    put(entry.output());
    log(MarkingEvent.Change.OUTPUT, entry, cause, argument);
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
    log(change, entry, Structure.FRAME, cause, argument);
  }

  public void log(
      MarkingEvent.Change change,
      @Nullable BufferEntry entry,
      Structure part,
      Cause cause,
      int argument) {
    events.add(new MarkingEvent(change, entry, part, cause, argument));
  }

  /** The events since this was last called. */
  public List<MarkingEvent> takeEvents() {
    List<MarkingEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }
}
