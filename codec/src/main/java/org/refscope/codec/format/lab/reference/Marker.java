package org.refscope.codec.format.lab.reference;

import java.util.List;
import java.util.function.Predicate;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Structure;

/** Runs a reference picture's marking commands and the sliding window, and stores it. */
final class Marker {
  private static final int SHORT_TERM = -1;

  private final Slots slots;
  private final int capacity;
  private int indexLimit = SequenceHeader.MAX_REFERENCES;

  Marker(Slots slots, int capacity) {
    this.slots = slots;
    this.capacity = capacity;
  }

  /** A decoder that starts at a refresh picture cannot know of an earlier limit. */
  void forgetLimit() {
    indexLimit = SequenceHeader.MAX_REFERENCES;
  }

  /** {@code onPairs} says whether commands act on both representations of a picture. */
  void store(List<BufferEntry> representations, List<MarkingCommand> commands, boolean onPairs) {
    int ownIndex = SHORT_TERM;
    for (MarkingCommand command : commands) {
      if (command.operation() != MarkingCommand.Operation.STORE_LONG_TERM) {
        run(command, representations.get(0).number() - command.distance(), onPairs);
      } else if (claimIndex(command.index(), any -> false)) {
        ownIndex = command.index();
      }
    }
    if (ownIndex != SHORT_TERM) {
      claimIndex(ownIndex, any -> false);
    }
    slideWindow();
    for (BufferEntry entry : representations) {
      if (ownIndex == SHORT_TERM) {
        slots.add(
            entry.marked(Structure.FRAME, Marking.SHORT_TERM),
            MarkingEvent.Change.STORED_SHORT_TERM,
            LabCause.REFERENCE,
            entry.number());
      } else {
        slots.add(
            entry.marked(Structure.FRAME, Marking.LONG_TERM).withLongTermIndex(ownIndex),
            MarkingEvent.Change.STORED_LONG_TERM,
            LabCause.STORE_LONG_TERM,
            ownIndex);
      }
    }
  }

  private void run(MarkingCommand command, int number, boolean onPairs) {
    int index = command.index();
    switch (command.operation()) {
      case DROP_SHORT_TERM ->
          slots.drop(shortTerm(number, onPairs)::contains, LabCause.DROP_SHORT_TERM, number);
      case DROP_LONG_TERM ->
          slots.drop(longTerm(index, onPairs)::contains, LabCause.DROP_LONG_TERM, index);
      case MAKE_LONG_TERM -> {
        List<BufferEntry> named = shortTerm(number, onPairs);
        if (!named.isEmpty()
            && claimIndex(index, holder -> holder.picture() == named.get(0).picture())) {
          named.forEach(entry -> slots.makeLongTerm(entry, index));
        }
      }
      case LIMIT_INDICES -> {
        indexLimit = index;
        slots.note(MarkingEvent.Change.LIMIT_SET, null, LabCause.LIMIT, index);
        slots.drop(
            entry -> entry.has(Marking.LONG_TERM) && entry.longTermIndex() >= index,
            LabCause.LIMIT,
            index);
      }
      case DROP_ALL -> slots.drop(any -> true, LabCause.DROP_ALL, 0);
      case STORE_LONG_TERM, END -> throw new IllegalArgumentException(command.toString());
    }
  }

  private List<BufferEntry> shortTerm(int number, boolean onPairs) {
    return named(
        entry -> entry.has(Marking.SHORT_TERM) && entry.number() == number,
        onPairs,
        "short-term picture number " + number);
  }

  private List<BufferEntry> longTerm(int index, boolean onPairs) {
    return named(
        entry -> entry.has(Marking.LONG_TERM) && entry.longTermIndex() == index,
        onPairs,
        "long-term index " + index);
  }

  private List<BufferEntry> named(Predicate<BufferEntry> name, boolean onPairs, String words) {
    List<BufferEntry> found = slots.references(name);
    if (found.isEmpty()) {
      slots.refuse(
          Rule.MARKING_ABSENT_PICTURE,
          "a marking command names " + words + ", which the buffer does not hold");
      return found;
    }
    BufferEntry last = found.get(found.size() - 1);
    return onPairs ? slots.references(entry -> entry.picture() == last.picture()) : List.of(last);
  }

  private boolean claimIndex(int index, Predicate<BufferEntry> mayKeepIt) {
    if (index >= indexLimit) {
      slots.refuse(
          Rule.TOO_MANY_REFERENCES,
          "long-term index " + index + " is not below the limit of " + indexLimit);
      return false;
    }
    slots.drop(
        entry ->
            entry.has(Marking.LONG_TERM)
                && entry.longTermIndex() == index
                && !mayKeepIt.test(entry),
        LabCause.INDEX_TAKEN,
        index);
    return true;
  }

  private void slideWindow() {
    while (slots.state().referenceCount() >= capacity) {
      List<BufferEntry> shortTerm = slots.references(entry -> entry.has(Marking.SHORT_TERM));
      if (shortTerm.isEmpty()) {
        slots.refuse(
            Rule.TOO_MANY_REFERENCES,
            "all "
                + capacity
                + " places in the buffer hold long-term pictures, so there is no room for it");
      }
      BufferEntry oldest = (shortTerm.isEmpty() ? slots.references(any -> true) : shortTerm).get(0);
      slots.drop(
          entry -> entry.picture() == oldest.picture() && entry.marking() == oldest.marking(),
          LabCause.WINDOW,
          capacity);
    }
  }
}
