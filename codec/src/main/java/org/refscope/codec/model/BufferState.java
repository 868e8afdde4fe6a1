package org.refscope.codec.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * What the decoded picture buffer holds at one moment. Entries that did not change are shared with
 * the state before, which keeps the index small.
 *
 * @param entries the frame buffers in use, in the order in which they were filled
 * @param referenceSlots how many of them may be references
 * @param capacity how many there may be in all
 * @param referenceCount how many of the reference slots are taken
 */
public record BufferState(
    List<BufferEntry> entries, int referenceSlots, int capacity, int referenceCount) {
  public static final BufferState EMPTY = new BufferState(List.of(), 0, 0);

  public BufferState {
    entries = List.copyOf(entries);
  }

  /** For a codec in which each reference takes a slot of its own. */
  public BufferState(List<BufferEntry> entries, int referenceSlots, int capacity) {
    this(entries, referenceSlots, capacity, countReferences(entries));
  }

  /** The order counts so marked, ascending: one for each frame buffer that holds a picture. */
  public List<Integer> pocs(Marking marking) {
    return pocs(BufferEntry.Role.PICTURE, entry -> entry.has(marking), entry -> entry.poc(marking));
  }

  /** The order counts held as a base representation, ascending. */
  public List<Integer> basePocs() {
    return pocs(BufferEntry.Role.BASE, entry -> true, BufferEntry::poc);
  }

  /** The order counts held only until they are shown, ascending. */
  public List<Integer> waitingPocs() {
    return pocs(BufferEntry.Role.PICTURE, entry -> !entry.isReference(), BufferEntry::poc);
  }

  List<Held> held() {
    List<Held> held = new ArrayList<>(entries.size());
    for (BufferEntry entry : entries) {
      if (entry.role() != BufferEntry.Role.GAP) {
        held.add(new Held(entry.picture(), entry.marking().hold(), Held.NO_SLOT));
      }
    }
    return held;
  }

  private static int countReferences(List<BufferEntry> entries) {
    int count = 0;
    for (BufferEntry entry : entries) {
      count += entry.isReference() ? 1 : 0;
    }
    return count;
  }

  private List<Integer> pocs(
      BufferEntry.Role role, Predicate<BufferEntry> chosen, ToIntFunction<BufferEntry> poc) {
    List<Integer> pocs = new ArrayList<>(entries.size());
    for (BufferEntry entry : entries) {
      if (entry.role() == role && chosen.test(entry)) {
        pocs.add(poc.applyAsInt(entry));
      }
    }
    Collections.sort(pocs);
    return pocs;
  }
}
