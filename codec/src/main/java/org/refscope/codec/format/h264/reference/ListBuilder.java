package org.refscope.codec.format.h264.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.ListModification;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** Builds one slice's reference lists from the buffer (8.2.4). */
public final class ListBuilder {
  private static final long BEYOND_ANY_DISTANCE = 1L << Integer.SIZE;
  private static final Comparator<BufferEntry> BY_LONG_TERM_INDEX =
      Comparator.comparingInt(BufferEntry::longTermIndex);

  private final BufferState buffer;
  private final List<BufferEntry> entries;
  private final SliceHeader slice;
  private final int poc;
  private final BiConsumer<Rule, String> complaints;

  ListBuilder(
      BufferState buffer,
      SliceHeader slice,
      int poc,
      boolean useBase,
      BiConsumer<Rule, String> complaints) {
    this.buffer = buffer;
    this.slice = slice;
    this.poc = poc;
    this.complaints = complaints;
    entries = new ArrayList<>(buffer.entries());
    entries.removeIf(entry -> !isOffered(entry, useBase));
  }

  /** The list that a slice starts from, before it is cut to its length and modified. */
  public static List<Reference> initialList(
      BufferState buffer, SliceHeader slice, int poc, int list) {
    return new ListBuilder(buffer, slice, poc, false, (rule, words) -> {}).initial(list);
  }

  /** Hears how each modification is carried out. */
  interface Witness {
    Witness NONE = (step, predicted, picNum, moved) -> {};

    /** {@code predicted} is picNumPred before the step; {@code moved} is null if it is absent. */
    void modified(ListModification step, int predicted, int picNum, @Nullable Reference moved);
  }

  SliceLists build(int sliceNumber) {
    return new SliceLists(sliceNumber, build(0, Witness.NONE), build(1, Witness.NONE));
  }

  ReferenceList build(int list, Witness witness) {
    return list < slice.type.listCount()
        ? modify(initial(list), list, witness)
        : ReferenceList.EMPTY;
  }

  /** A list before it is cut to its length and modified. */
  List<Reference> initial(int list) {
    List<Reference> initial =
        initialise(slice.type == SliceType.B ? byOrderCount(list == 0) : byFrameNum());
    if (list == 1 && repeatsList0(initial)) {
      Collections.swap(initial, 0, 1);
    }
    return initial;
  }

  /** Whether the first two entries of the initial list 1 change places. */
  boolean swapsList1() {
    return repeatsList0(initialise(byOrderCount(false)));
  }

  private boolean repeatsList0(List<Reference> list1) {
    if (list1.size() < 2) {
      return false;
    }
    List<Reference> list0 = initialise(byOrderCount(true));
    for (int i = 0; i < list1.size(); i++) {
      if (!list1.get(i).isSameAs(list0.get(i))) {
        return false;
      }
    }
    return true;
  }

  // G.8.2.2: a key picture's two representations count as one.
  private boolean isOffered(BufferEntry entry, boolean useBase) {
    if (entry.role() == BufferEntry.Role.BASE) {
      return useBase;
    }
    return !useBase
        || buffer.entries().stream()
            .noneMatch(
                other ->
                    other.role() == BufferEntry.Role.BASE && other.picture() == entry.picture());
  }

  private List<BufferEntry> marked(Marking marking, Comparator<BufferEntry> order) {
    List<BufferEntry> marked = new ArrayList<>(entries.size());
    for (BufferEntry entry : entries) {
      if (slice.structure.isField() ? entry.has(marking) : entry.is(Structure.FRAME, marking)) {
        marked.add(entry);
      }
    }
    marked.sort(order);
    return marked;
  }

  // 8.2.4.2.1 and 8.2.4.2.2
  private List<BufferEntry> byFrameNum() {
    return marked(
        Marking.SHORT_TERM,
        Comparator.comparingInt(
            entry -> -PictureNumbers.frameNumWrap(entry, slice.frameNum, slice.sps)));
  }

  // 8.2.4.2.3 and 8.2.4.2.4
  private List<BufferEntry> byOrderCount(boolean pastFirst) {
    List<BufferEntry> ordered =
        marked(Marking.SHORT_TERM, Comparator.comparingLong(entry -> rank(entry, pastFirst)));
    if (slice.sps.picOrderCntType == 0) {
      ordered.removeIf(entry -> entry.role() == BufferEntry.Role.GAP);
    }
    return ordered;
  }

  /** Lowest for the nearest picture on the side that goes first. */
  private long rank(BufferEntry entry, boolean pastFirst) {
    long ahead = (long) entry.poc(Marking.SHORT_TERM) - poc;
    boolean isPast = ahead <= 0;
    return Math.abs(ahead) + (isPast == pastFirst ? 0 : BEYOND_ANY_DISTANCE);
  }

  private List<Reference> initialise(List<BufferEntry> shortTerm) {
    List<Reference> list = new ArrayList<>();
    append(list, shortTerm, Marking.SHORT_TERM);
    append(list, marked(Marking.LONG_TERM, BY_LONG_TERM_INDEX), Marking.LONG_TERM);
    return list;
  }

  // 8.2.4.2.5: fields alternate in parity, starting with the current one.
  private void append(List<Reference> list, List<BufferEntry> frames, Marking marking) {
    List<Reference> same = parts(frames, slice.structure, marking);
    List<Reference> other =
        slice.structure.isField() ? parts(frames, slice.structure.opposite(), marking) : List.of();
    for (int i = 0; i < Math.max(same.size(), other.size()); i++) {
      if (i < same.size()) {
        list.add(same.get(i));
      }
      if (i < other.size()) {
        list.add(other.get(i));
      }
    }
  }

  private static List<Reference> parts(List<BufferEntry> frames, Structure part, Marking marking) {
    List<Reference> parts = new ArrayList<>(frames.size());
    for (BufferEntry entry : frames) {
      if (entry.is(part, marking)) {
        parts.add(new Reference(entry, part));
      }
    }
    return parts;
  }

  // 8.2.4.3
  private ReferenceList modify(List<Reference> initial, int listNumber, Witness witness) {
    int length = slice.listLength(listNumber);
    List<@Nullable Reference> list =
        new ArrayList<>(initial.subList(0, Math.min(length, initial.size())));
    int predicted = slice.currPicNum();
    int place = 0;
    for (ListModification step : listNumber == 0 ? slice.modificationsL0 : slice.modificationsL1) {
      Marking marking = step.namesLongTerm() ? Marking.LONG_TERM : Marking.SHORT_TERM;
      int picNum = step.value();
      int predictedBefore = predicted;
      if (marking == Marking.SHORT_TERM) {
        predicted = Math.floorMod(predicted + step.picNumDifference(), slice.maxPicNum());
        picNum = predicted > slice.currPicNum() ? predicted - slice.maxPicNum() : predicted;
      }
      Reference moved = PictureNumbers.find(entries, slice, marking, picNum);
      if (moved == null) {
        complaints.accept(
            Rule.LIST_ABSENT_PICTURE,
            "list "
                + listNumber
                + " asks for "
                + marking.label()
                + " picture number "
                + picNum
                + ", which is not in the buffer");
      }
      witness.modified(step, predictedBefore, picNum, moved);
      list.add(place++, moved);
      list.subList(place, list.size())
          .removeIf(later -> moved != null && later != null && moved.isSameAs(later));
      list.subList(Math.min(length, list.size()), list.size()).clear();
    }
    list.addAll(Collections.nCopies(length - list.size(), null));
    return new ReferenceList(buffer, list);
  }
}
