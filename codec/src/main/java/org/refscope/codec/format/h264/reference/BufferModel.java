package org.refscope.codec.format.h264.reference;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Structure;

/**
 * The decoded picture buffer of an H.264 decoder. For each picture, call {@link #begin}, then
 * {@link CurrentPicture#addSlice} for each slice, then {@link #finish}.
 */
public final class BufferModel {
  private static final int NONE = -1;

  private final PictureBuffers buffers = new PictureBuffers();
  private final FrameNumbers numbers = new FrameNumbers();
  private final OrderCounter orderCounter = new OrderCounter();
  private final BiConsumer<Rule, String> complaints;
  private BufferState state = BufferState.EMPTY;
  private @Nullable CurrentPicture previous;

  /** {@code complaints} hears of each rule that the stream breaks. */
  public BufferModel(BiConsumer<Rule, String> complaints) {
    this.complaints = complaints;
  }

  /** Starts the picture with that number, given its first slice. */
  public CurrentPicture begin(int number, SliceHeader slice, Prefix prefix) {
    Sps sps = slice.sps;
    int frameStart = previous != null && previous.isCompletedBy(slice) ? previous.number() : number;
    if (previous != null && !slice.idr && !previous.slice().sps.format.hasSameLayout(sps.format)) {
      complaints.accept(Rule.BROKEN_SEQUENCE, "the picture format changes without an IDR picture");
      buffers.dropAll(H264Cause.NEW_SEQUENCE);
      OutputProcess.flush(buffers, H264Cause.NEW_SEQUENCE);
      numbers.forget();
      state = snapshot(sps);
    }
    Continuity continuity =
        previous == null ? Continuity.IN_STEP : numbers.continuityOf(slice, previous.slice());
    if (continuity == Continuity.AFTER_LOST_IDR) {
      makeUpForIdr(slice);
    } else if (continuity == Continuity.GAP) {
      reportGap(slice);
      fillGap(slice);
    }
    previous =
        new CurrentPicture(
            number,
            frameStart,
            slice,
            prefix,
            orderCounter.next(slice),
            continuity,
            state,
            complaints);
    return previous;
  }

  /** Marks, stores and outputs (8.2.5.1, G.8.2.4.1); a picture not {@code shown} never waits. */
  public MarkingStep finish(CurrentPicture picture, boolean shown) {
    SliceHeader slice = picture.slice();
    BufferEntry entry =
        shown
            ? picture.entry(BufferEntry.Role.PICTURE)
            : picture.entry(BufferEntry.Role.PICTURE).output();
    if (slice.nalRefIdc == 0) {
      buffers.put(joined(entry));
    } else {
      markAndStore(picture, entry);
      numbers.add(picture, entry.number());
    }
    if (!slice.structure.isField() || picture.isSecondField()) {
      OutputProcess.bump(
          buffers, slice.sps, buffers.find(picture.frameKey(BufferEntry.Role.PICTURE)));
    }
    if (slice.nalRefIdc == 0 && buffers.find(picture.frameKey(BufferEntry.Role.PICTURE)) != null) {
      buffers.log(
          MarkingEvent.Change.STORED_WAITING,
          joined(entry),
          slice.structure,
          H264Cause.NO_REFERENCE,
          0);
    }
    state = snapshot(slice.sps);
    return new MarkingStep(
        picture.counts().picture(), picture.before(), state, picture.lists(), buffers.takeEvents());
  }

  private void makeUpForIdr(SliceHeader slice) {
    complaints.accept(
        Rule.FRAME_NUM_GAP,
        "frame_num starts again at 1 after "
            + numbers.previous()
            + ", as it does after an IDR picture, so most likely one IDR picture is lost");
    OutputProcess.flush(buffers, H264Cause.FLUSHED);
    // A gap this long would push every reference out as well, but leave its stand-ins in the way.
    if (numbers.missingBefore(slice) >= slice.sps.referenceSlots()) {
      buffers.dropAll(H264Cause.LOST_IDR);
      numbers.setPrevious(slice.sps.maxFrameNum() - 1);
    }
    fillGap(slice);
  }

  private void reportGap(SliceHeader slice) {
    int missing = numbers.missingBefore(slice);
    if (!slice.sps.gapsInFrameNumAllowed) {
      complaints.accept(
          Rule.FRAME_NUM_GAP,
          "frame_num jumps from "
              + numbers.previous()
              + " to "
              + slice.frameNum
              + ", so "
              + missing
              + (missing == 1 ? " reference picture is lost" : " reference pictures are lost"));
    }
  }

  // 8.2.5.2
  private void fillGap(SliceHeader slice) {
    Sps sps = slice.sps;
    int missing = numbers.missingBefore(slice);
    // Of a longer gap, only the last windowful would stay.
    for (int back = Math.min(missing, sps.referenceSlots()); back > 0; back--) {
      int frameNum = Math.floorMod(slice.frameNum - back, sps.maxFrameNum());
      OrderCounts counts = orderCounter.nextInGap(sps, frameNum);
      SlidingWindow.makeRoom(buffers, sps, frameNum);
      BufferEntry standIn =
          BufferEntry.of(
                  BufferEntry.Role.GAP,
                  Structure.FRAME,
                  NONE,
                  counts.top(),
                  counts.bottom(),
                  frameNum)
              .marked(Structure.FRAME, Marking.SHORT_TERM);
      buffers.put(standIn);
      buffers.log(
          MarkingEvent.Change.STORED_SHORT_TERM,
          standIn,
          Structure.FRAME,
          H264Cause.GAP,
          slice.frameNum);
      OutputProcess.bump(buffers, sps, null);
      numbers.setPrevious(frameNum);
    }
    state = snapshot(sps);
  }

  private void markAndStore(CurrentPicture picture, BufferEntry entry) {
    SliceHeader slice = picture.slice();
    Prefix prefix = picture.prefix();
    int index = slice.marking.longTermReference() ? 0 : AdaptiveMarking.NO_INDEX;
    H264Cause cause = slice.idr ? H264Cause.IDR_LONG_TERM : H264Cause.MMCO_6;
    if (slice.idr) {
      buffers.dropAll(H264Cause.IDR);
    } else {
      AdaptiveMarking commands =
          new AdaptiveMarking(buffers, slice, picture.frameStart(), complaints);
      commands.runForBase(prefix.baseCommands());
      index = commands.run();
    }
    if (picture.restartsOrder()) {
      OutputProcess.flush(
          buffers,
          slice.marking.noOutputOfPriorPics() ? H264Cause.FLUSHED_DESPITE_FLAG : H264Cause.FLUSHED);
    }
    if (slice.marking.dropsAll()) {
      buffers.log(
          MarkingEvent.Change.RENUMBERED,
          entry,
          slice.structure,
          H264Cause.MMCO_5_RESET,
          picture.counts().picture());
    }
    BufferEntry frame = joined(entry);
    if (index == AdaptiveMarking.NO_INDEX && frame.has(Marking.LONG_TERM)) {
      index = frame.longTermIndex();
      cause = H264Cause.SECOND_FIELD;
    }
    boolean longTerm = index != AdaptiveMarking.NO_INDEX;
    store(frame, slice, !slice.marking.adaptive(), index, longTerm ? cause : H264Cause.REFERENCE);
    if (prefix.storeRefBasePic()) {
      store(
          joined(picture.entry(BufferEntry.Role.BASE)),
          slice,
          !prefix.adaptiveBaseMarking(),
          index,
          H264Cause.KEY_PICTURE);
    }
  }

  private void store(
      BufferEntry frame, SliceHeader slice, boolean slides, int index, H264Cause cause) {
    // A second field shares the slot of its first.
    if (!frame.isReference()) {
      if (slides) {
        SlidingWindow.makeRoom(buffers, slice.sps, slice.frameNum);
      }
      if (SlidingWindow.forceRoom(buffers, slice.sps, slice.frameNum)) {
        complaints.accept(
            Rule.TOO_MANY_REFERENCES, H264Cause.OVERFLOW.reason(slice.sps.referenceSlots()));
      }
    }
    boolean longTerm = index != AdaptiveMarking.NO_INDEX;
    BufferEntry marked =
        longTerm
            ? frame.marked(slice.structure, Marking.LONG_TERM).withLongTermIndex(index)
            : frame.marked(slice.structure, Marking.SHORT_TERM);
    buffers.put(marked);
    buffers.log(
        longTerm ? MarkingEvent.Change.STORED_LONG_TERM : MarkingEvent.Change.STORED_SHORT_TERM,
        marked,
        slice.structure,
        cause,
        longTerm ? index : slice.nalRefIdc);
  }

  /** The current picture's entry, together with its first field if that is still held. */
  private BufferEntry joined(BufferEntry entry) {
    BufferEntry first = buffers.find(requireNonNull(previous).frameKey(entry.role()));
    return first == null ? entry : first.joinedBy(entry);
  }

  private BufferState snapshot(Sps sps) {
    return new BufferState(buffers.entries(), sps.referenceSlots(), sps.bufferFrames());
  }
}
