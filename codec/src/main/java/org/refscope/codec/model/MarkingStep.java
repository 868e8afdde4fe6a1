package org.refscope.codec.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one picture did to a buffer of marked pictures, which it names through two lists.
 *
 * @param poc its order count while it is decoded; for a frame, the lower of its fields'
 * @param before the buffer that it is decoded with
 * @param after the buffer once it has been marked, stored and perhaps output
 * @param lists its slices' lists; the first element is the first slice's
 * @param events each change, in order
 */
public record MarkingStep(
    int poc,
    BufferState before,
    BufferState after,
    List<SliceLists> lists,
    List<MarkingEvent> events)
    implements BufferStep {
  public MarkingStep {
    lists = List.copyOf(lists);
    events = List.copyOf(events);
  }

  @Override
  public List<Held> heldBefore() {
    return before.held();
  }

  @Override
  public List<Held> heldAfter() {
    return after.held();
  }

  @Override
  public List<Link> links() {
    Set<Link> links = new LinkedHashSet<>();
    for (SliceLists slice : lists) {
      for (int list = 0; list < 2; list++) {
        for (Reference reference : slice.list(list).present()) {
          links.add(
              new Link(
                  list == 0 ? "L0" : "L1", reference.entry().picture(), reference.structure()));
        }
      }
    }
    return List.copyOf(links);
  }

  @Override
  public Fullness fullness() {
    return new Fullness(
        after.entries().size(), after.capacity(), after.referenceCount(), after.referenceSlots());
  }

  public SliceLists firstLists() {
    return lists.isEmpty() ? SliceLists.NONE : lists.get(0);
  }

  /** The lists of the slice with that number. */
  public SliceLists listsOf(int slice) {
    SliceLists found = SliceLists.NONE;
    for (SliceLists candidate : lists) {
      found = candidate.firstSlice() <= slice ? candidate : found;
    }
    return found;
  }

  /**
   * The frame buffers that its lists point to, oldest first, marked as they are while it is
   * decoded.
   */
  public List<BufferEntry> referencedEntries() {
    return references().stream()
        .map(Reference::entry)
        .distinct()
        .sorted(Comparator.comparingInt(BufferEntry::picture))
        .toList();
  }

  /** Every picture that some slice may predict from, once each. */
  public List<Reference> references() {
    return lists.stream()
        .flatMap(slice -> Stream.of(slice.list0(), slice.list1()))
        .flatMap(list -> list.present().stream())
        .distinct()
        .toList();
  }

  /** Each entry of each slice's lists, in order; empty where no picture fills it. */
  public Stream<Optional<Reference>> listEntries() {
    return lists.stream()
        .flatMap(slice -> Stream.of(slice.list0(), slice.list1()))
        .flatMap(
            list ->
                IntStream.range(0, list.size()).mapToObj(i -> Optional.ofNullable(list.get(i))));
  }
}
