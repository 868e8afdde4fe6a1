package org.refscope.codec.format.hevc.reference;

import java.util.List;
import org.refscope.codec.format.dpb.BufferLimits;
import org.refscope.codec.format.dpb.OutputProcess;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;

/** The decoded picture buffer of an HEVC stream, followed from picture to picture. */
public final class BufferModel {
  private final PictureBuffers buffers = new PictureBuffers();
  private final OutputProcess output =
      new OutputProcess(
          buffers,
          new OutputProcess.Causes(
              HevcCause.REORDER_LIMIT,
              HevcCause.NO_REORDERING,
              HevcCause.LATENCY_LIMIT,
              HevcCause.BUMPED,
              HevcCause.DISCARDED));
  private BufferState state = BufferState.EMPTY;

  /** A picture's sets, as the buffer can fill them now. */
  public ReferenceSets setsOf(CurrentPicture picture) {
    return new ReferenceSets(
        picture.first().slice.references,
        picture.poc(),
        picture.sps().pocLsbBits,
        picture.start() == SequenceStart.NONE ? state.entries() : List.of());
  }

  /** Outputs all that waits; the events go with the next picture. */
  public void endSequence() {
    output.flush(HevcCause.END_OF_SEQUENCE);
  }

  /** Marks the buffer by the picture's sets, stores the picture, and outputs what is due. */
  public MarkingStep decode(CurrentPicture picture, ReferenceSets sets, boolean shown) {
    BufferLimits limits = picture.sps().limits;
    buffers.mark(sets::markingOf, dropCause(picture), HevcCause.LONG_TERM_SET);
    if (picture.discardsPriorPictures()) {
      output.discard();
    } else if (picture.start() != SequenceStart.NONE) {
      output.flush(HevcCause.FLUSHED);
    }
    output.makeRoom(limits);
    BufferEntry entry =
        PictureBuffers.entry(picture.number(), picture.poc(), Marking.SHORT_TERM, shown);
    buffers.put(entry);
    buffers.log(MarkingEvent.Change.STORED_SHORT_TERM, entry, HevcCause.DECODED, 0);
    output.bumpAfter(entry, limits);
    return finish(picture, sets);
  }

  /** Passes over a picture that a decoder throws away, which leaves the buffer as it is. */
  public MarkingStep skip(CurrentPicture picture, ReferenceSets sets) {
    buffers.log(
        MarkingEvent.Change.NOT_STORED,
        PictureBuffers.entry(picture.number(), picture.poc(), Marking.UNUSED, false),
        HevcCause.SKIPPED,
        0);
    return finish(picture, sets);
  }

  /** Marking comes before decoding, so the lists point into the state after the picture. */
  private MarkingStep finish(CurrentPicture picture, ReferenceSets sets) {
    BufferState before = state;
    int capacity = picture.sps().limits.capacity();
    state = new BufferState(buffers.entries(), capacity, capacity);
    return new MarkingStep(
        picture.poc(),
        before,
        state,
        ListBuilder.ofSlices(picture.number(), sets, picture.slices(), state),
        buffers.takeEvents());
  }

  private static HevcCause dropCause(CurrentPicture picture) {
    return switch (picture.start()) {
      case NONE -> HevcCause.NOT_IN_SETS;
      case BY_TYPE ->
          NalType.isIdr(picture.first().nal.type()) ? HevcCause.IDR : HevcCause.BROKEN_LINK;
      case FIRST, AFTER_END, SPLICE, AFTER_LOST_IDR -> HevcCause.NEW_SEQUENCE;
    };
  }
}
