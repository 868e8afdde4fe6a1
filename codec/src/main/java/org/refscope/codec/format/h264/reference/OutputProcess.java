package org.refscope.codec.format.h264.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.h264.syntax.Vui;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.MarkingEvent;

/** Decides when stored pictures are output (C.4.4 and C.4.5). */
final class OutputProcess {
  private OutputProcess() {}

  /** Outputs all that waits, before order counts start again. */
  static void flush(PictureBuffers buffers, H264Cause cause) {
    buffers.waiting().forEach(entry -> buffers.output(entry, cause, 0));
  }

  /**
   * Bumps pictures out, lowest order count first, while the buffer is overfull or more wait than
   * the stream allows. Storing first and bumping after gives the order of C.4.5.
   */
  static void bump(PictureBuffers buffers, Sps sps, @Nullable BufferEntry justDecoded) {
    List<BufferEntry> waiting = buffers.waiting();
    for (int i = 0; i < waiting.size(); i++) {
      BufferEntry next = waiting.get(i);
      boolean tooManyWait = waiting.size() - i > sps.reorderFrames();
      if (!tooManyWait && buffers.count() <= sps.bufferFrames()) {
        return;
      }
      if (!next.isReference() && justDecoded != null && next.isSameBuffer(justDecoded)) {
        buffers.put(next.output());
        buffers.log(MarkingEvent.Change.NOT_STORED, next, H264Cause.SHOWN_AT_ONCE, 0);
      } else if (sps.reorderFrames() == 0) {
        buffers.output(next, H264Cause.NO_REORDERING, 0);
      } else if (tooManyWait && sps.vui.maxNumReorderFrames() != Vui.UNSTATED) {
        buffers.output(next, H264Cause.REORDER_LIMIT, sps.reorderFrames());
      } else {
        buffers.output(next, H264Cause.BUMPED, sps.bufferFrames());
      }
    }
  }
}
