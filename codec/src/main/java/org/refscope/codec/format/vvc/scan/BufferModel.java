package org.refscope.codec.format.vvc.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.OutputProcess;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;

/** The decoded picture buffer of a VVC stream, followed from picture to picture. */
final class BufferModel {
  private final PictureBuffers buffers = new PictureBuffers();
  private final OutputProcess output = new OutputProcess(buffers, VvcCause.OF_OUTPUT);
  private BufferState state = BufferState.EMPTY;

  /** What a picture's lists name, as the buffer can fill them now. */
  NamedPictures namedBy(int number, PictureUnit unit, Sequences.Place place) {
    List<BufferEntry> held = place.start() == SequenceStart.NONE ? state.entries() : List.of();
    return new NamedPictures(unit.slices, new References(number, place.poc(), unit.sps(), held));
  }

  /** Marks the buffer by the picture's lists, stores the picture, and outputs what is due. */
  MarkingStep decode(
      int number, PictureUnit unit, Sequences.Place place, NamedPictures named, boolean shown) {
    if (unit.followsEndOfSequence) {
      output.flush(VvcCause.END_OF_SEQUENCE);
    }
    if (place.skipped()) {
      buffers.log(
          MarkingEvent.Change.NOT_STORED,
          PictureBuffers.entry(number, place.poc(), Marking.UNUSED, false),
          VvcCause.SKIPPED,
          0);
      return finish(number, unit, place);
    }
    if (place.start() == SequenceStart.NONE) {
      buffers.mark(named::markingOf, VvcCause.NOT_IN_LISTS, VvcCause.LONG_TERM_ENTRY);
    } else {
      startSequence(unit, place, named);
    }
    output.makeRoom(unit.sps().limits);
    BufferEntry entry = PictureBuffers.entry(number, place.poc(), Marking.SHORT_TERM, shown);
    store(entry, VvcCause.DECODED);
    output.bumpAfter(entry, unit.sps().limits);
    return finish(number, unit, place);
  }

  private void startSequence(PictureUnit unit, Sequences.Place place, NamedPictures named) {
    buffers.mark(
        entry -> Marking.UNUSED,
        NalType.isIdr(unit.nalType()) ? VvcCause.IDR : VvcCause.NEW_SEQUENCE,
        VvcCause.LONG_TERM_ENTRY);
    if (place.start() == SequenceStart.BY_TYPE && unit.first.noOutputOfPriorPics) {
      output.discard();
    } else {
      output.flush(VvcCause.FLUSHED);
    }
    named.all().stream()
        .sorted(Comparator.comparingInt(NamedPictures.Member::poc))
        .forEach(
            member ->
                store(BufferEntry.generated(member.poc(), member.marking()), VvcCause.GENERATED));
  }

  private void store(BufferEntry entry, VvcCause cause) {
    buffers.put(entry);
    buffers.log(
        entry.has(Marking.LONG_TERM)
            ? MarkingEvent.Change.STORED_LONG_TERM
            : MarkingEvent.Change.STORED_SHORT_TERM,
        entry,
        cause,
        0);
  }

  /** Marking comes before decoding, so the lists point into the state after the picture. */
  private MarkingStep finish(int number, PictureUnit unit, Sequences.Place place) {
    BufferState before = state;
    int capacity = unit.sps().limits.capacity();
    state = new BufferState(buffers.entries(), capacity, capacity);
    References references = new References(number, place.poc(), unit.sps(), state.entries());
    List<SliceLists> all = new ArrayList<>();
    for (int i = 0; i < unit.slices.size(); i++) {
      SliceHeader slice = unit.slices.get(i);
      SliceLists lists =
          new SliceLists(
              i, listOf(references.active(slice, 0)), listOf(references.active(slice, 1)));
      if (all.isEmpty() || !all.get(all.size() - 1).hasSamePlaces(lists)) {
        all.add(lists);
      }
    }
    return new MarkingStep(place.poc(), before, state, all, buffers.takeEvents());
  }

  private ReferenceList listOf(List<@Nullable Reference> references) {
    return references.isEmpty() ? ReferenceList.EMPTY : new ReferenceList(state, references);
  }
}
