package org.refscope.codec.format.lab.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Structure;

/** The stored pictures, and a record of what the current picture has done to them. */
final class Slots {
  final List<MarkingEvent> events = new ArrayList<>();

  /** What the current picture asked for that cannot be done. */
  final List<Fault> faults = new ArrayList<>();

  private final List<BufferEntry> entries = new ArrayList<>();
  private final SequenceHeader sequence;
  private int lastOutput = -1;

  Slots(SequenceHeader sequence) {
    this.sequence = sequence;
  }

  BufferState state() {
    // A picture's two representations take one slot together.
    long references =
        entries.stream()
            .filter(BufferEntry::isReference)
            .map(BufferEntry::picture)
            .distinct()
            .count();
    return new BufferState(
        entries,
        sequence.references(),
        sequence.references() + sequence.reorderDepth(),
        (int) references);
  }

  List<BufferEntry> references(Predicate<BufferEntry> which) {
    return entries.stream().filter(BufferEntry::isReference).filter(which).toList();
  }

  void add(BufferEntry entry, MarkingEvent.Change change, LabCause cause, int argument) {
    entries.add(entry);
    note(change, entry, cause, argument);
  }

  void drop(Predicate<BufferEntry> which, LabCause cause, int argument) {
    for (BufferEntry entry : references(which)) {
      replace(entry, entry.marked(Structure.FRAME, Marking.UNUSED));
      note(MarkingEvent.Change.DROPPED, entry, cause, argument);
    }
  }

  void makeLongTerm(BufferEntry entry, int index) {
    BufferEntry marked = entry.marked(Structure.FRAME, Marking.LONG_TERM).withLongTermIndex(index);
    replace(entry, marked);
    note(MarkingEvent.Change.MADE_LONG_TERM, marked, LabCause.MAKE_LONG_TERM, index);
  }

  void refuse(Rule rule, String words) {
    faults.add(new Fault(rule, words));
  }

  void note(MarkingEvent.Change change, @Nullable BufferEntry entry, LabCause cause, int argument) {
    events.add(new MarkingEvent(change, entry, Structure.FRAME, cause, argument));
  }

  /** Outputs each picture that is next in display order, or for which no more can be waited. */
  List<Integer> outputDue() {
    List<Integer> shown = new ArrayList<>();
    for (List<BufferEntry> waiting = waiting(); !waiting.isEmpty(); waiting = waiting()) {
      boolean next = waiting.get(0).poc() <= lastOutput + 1;
      if (!next && waiting.size() <= sequence.reorderDepth()) {
        break;
      }
      shown.add(output(waiting.get(0), next ? LabCause.NEXT_IN_ORDER : LabCause.REORDER_LIMIT));
    }
    return shown;
  }

  List<Integer> outputAll() {
    return waiting().stream().map(entry -> output(entry, LabCause.NEW_ORDER)).toList();
  }

  int waitingCount() {
    return waiting().size();
  }

  private int output(BufferEntry entry, LabCause cause) {
    replace(entry, entry.output());
    note(MarkingEvent.Change.OUTPUT, entry, cause, sequence.reorderDepth());
    lastOutput = entry.poc();
    return entry.picture();
  }

  private List<BufferEntry> waiting() {
    return entries.stream()
        .filter(BufferEntry::waiting)
        .sorted(Comparator.comparingInt(BufferEntry::poc))
        .toList();
  }

  private void replace(BufferEntry old, BufferEntry changed) {
    entries.set(entries.indexOf(old), changed);
    entries.removeIf(entry -> !entry.isReference() && !entry.waiting());
  }
}
