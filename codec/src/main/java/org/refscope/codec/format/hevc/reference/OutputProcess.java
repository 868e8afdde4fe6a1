package org.refscope.codec.format.hevc.reference;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.hevc.syntax.BufferLimits;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.MarkingEvent;

/** Decides when stored pictures are output: the bumping process (C.5.2.2 and C.5.2.3). */
final class OutputProcess {
  private final PictureBuffers buffers;

  /** For each waiting picture, how many were decoded after it and are shown before it. */
  private final Map<Integer, Integer> overtakings = new HashMap<>();

  OutputProcess(PictureBuffers buffers) {
    this.buffers = buffers;
  }

  void flush(HevcCause cause) {
    buffers.waiting().forEach(entry -> output(entry, cause, 0));
  }

  void discard() {
    for (BufferEntry entry : buffers.waiting()) {
      buffers.put(entry.output());
      buffers.log(MarkingEvent.Change.NOT_STORED, entry, HevcCause.DISCARDED, 0);
    }
    overtakings.clear();
  }

  /** Frees a buffer for the picture that is about to be decoded, if output can. */
  void makeRoom(BufferLimits limits) {
    for (BufferEntry next : buffers.waiting()) {
      if (buffers.entries().size() >= limits.capacity()) {
        output(next, HevcCause.BUMPED, limits.capacity());
      }
    }
  }

  /** Outputs what may wait no longer, now that {@code current} is stored. */
  void bumpAfter(BufferEntry current, BufferLimits limits) {
    List<BufferEntry> waiting = buffers.waiting();
    for (BufferEntry entry : waiting) {
      overtakings.merge(
          entry.picture(), current.waiting() && entry.poc() > current.poc() ? 1 : 0, Integer::sum);
    }
    int reorder = limits.reorderPictures();
    for (int i = 0; i < waiting.size(); i++) {
      if (waiting.size() - i > reorder) {
        output(
            waiting.get(i),
            reorder == 0 ? HevcCause.NO_REORDERING : HevcCause.REORDER_LIMIT,
            reorder);
      } else if (Collections.max(overtakings.values()) >= limits.latencyPictures()) {
        output(waiting.get(i), HevcCause.LATENCY_LIMIT, limits.latencyPictures());
      }
    }
  }

  private void output(BufferEntry entry, HevcCause cause, int argument) {
    buffers.put(entry.output());
    buffers.log(MarkingEvent.Change.OUTPUT, entry, cause, argument);
    overtakings.remove(entry.picture());
  }
}
