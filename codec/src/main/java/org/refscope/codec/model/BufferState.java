package org.refscope.codec.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the decoded picture buffer holds at one moment. Entries that did not change are shared with
 * the state before, which keeps the index small.
 *
 * @param entries the frame buffers in use, in the order in which they were filled
 * @param referenceSlots how many of them may be references
 * @param capacity how many there may be in all
 * @param pairsShareSlot whether a picture's two representations take one slot together
 */
public record BufferState(
    List<BufferEntry> entries, int referenceSlots, int capacity, boolean pairsShareSlot) {
  public static final BufferState EMPTY = new BufferState(List.of(), 0, 0);

  public BufferState {
    entries = List.copyOf(entries);
  }

  public BufferState(List<BufferEntry> entries, int referenceSlots, int capacity) {
    this(entries, referenceSlots, capacity, false);
  }

  /** The order counts so marked, ascending: one for each frame buffer that holds a picture. */
  public List<Integer> pocs(Marking marking) {
    return with(BufferEntry.Role.PICTURE)
        .filter(entry -> entry.has(marking))
        .map(entry -> entry.poc(marking))
        .sorted()
        .toList();
  }

  /** The order counts held as a base representation, ascending. */
  public List<Integer> basePocs() {
    return with(BufferEntry.Role.BASE).map(BufferEntry::poc).sorted().toList();
  }

  /** The order counts held only until they are shown, ascending. */
  public List<Integer> waitingPocs() {
    return with(BufferEntry.Role.PICTURE)
        .filter(entry -> !entry.isReference())
        .map(BufferEntry::poc)
        .sorted()
        .toList();
  }

  public int referenceCount() {
    Stream<BufferEntry> references = entries.stream().filter(BufferEntry::isReference);
    return (int)
        (pairsShareSlot ? references.map(BufferEntry::picture).distinct() : references).count();
  }

  /** The entry for the same frame buffer as {@code other}, if it is held here. */
  public Optional<BufferEntry> find(BufferEntry other) {
    return entries.stream().filter(other::isSameBuffer).findFirst();
  }

  private Stream<BufferEntry> with(BufferEntry.Role role) {
    return entries.stream().filter(entry -> entry.role() == role);
  }
}
