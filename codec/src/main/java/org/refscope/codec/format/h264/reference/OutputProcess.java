package org.refscope.codec.format.h264.reference;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.h264.syntax.Vui;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Structure;

/** Decides when stored pictures are output (C.4.4 and C.4.5). */
final class OutputProcess {
  private static final Comparator<BufferEntry> BY_ORDER_COUNT =
      Comparator.comparingInt(BufferEntry::poc);

  private OutputProcess() {}

  /** Outputs all that waits, before order counts start again. */
  static void flush(FrameBuffers buffers, H264Cause cause) {
    waiting(buffers).forEach(entry -> output(buffers, entry, cause, 0));
  }

  /**
   * Bumps pictures out, lowest order count first, while the buffer is overfull or more wait than
   * the stream allows. Storing first and bumping after gives the order of C.4.5.
   */
  static void bump(FrameBuffers buffers, Sps sps, @Nullable BufferEntry justDecoded) {
    List<BufferEntry> waiting = waiting(buffers);
    for (int i = 0; i < waiting.size(); i++) {
      BufferEntry next = waiting.get(i);
      boolean tooManyWait = waiting.size() - i > sps.reorderFrames();
      if (!tooManyWait && buffers.count() <= sps.bufferFrames()) {
        return;
      }
      if (!next.isReference() && justDecoded != null && next.isSameBuffer(justDecoded)) {
        buffers.put(next.output());
        buffers.log(
            MarkingEvent.Change.NOT_STORED, next, Structure.FRAME, H264Cause.SHOWN_AT_ONCE, 0);
      } else if (sps.reorderFrames() == 0) {
        output(buffers, next, H264Cause.NO_REORDERING, 0);
      } else if (tooManyWait && sps.vui.maxNumReorderFrames() != Vui.UNSTATED) {
        output(buffers, next, H264Cause.REORDER_LIMIT, sps.reorderFrames());
      } else {
        output(buffers, next, H264Cause.BUMPED, sps.bufferFrames());
      }
    }
  }

  private static List<BufferEntry> waiting(FrameBuffers buffers) {
    List<BufferEntry> waiting = buffers.where(BufferEntry::waiting);
    waiting.sort(BY_ORDER_COUNT);
    return waiting;
  }

  private static void output(
      FrameBuffers buffers, BufferEntry entry, H264Cause cause, int argument) {
    buffers.put(entry.output());
    buffers.log(MarkingEvent.Change.OUTPUT, entry, Structure.FRAME, cause, argument);
  }
}
