package org.refscope.codec.format.dpb;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Cause;
import org.refscope.codec.model.MarkingEvent;

/** Decides when stored pictures are output: the bumping process (C.5.2.2 and C.5.2.3 of HEVC). */
public final class OutputProcess {
  /** A codec's own words for why a picture leaves the queue. */
  public record Causes(
      Cause reorderLimit, Cause noReordering, Cause latencyLimit, Cause bumped, Cause discarded) {}

  private final PictureBuffers buffers;
  private final Causes causes;

  /** For each waiting picture, how many were decoded after it and are shown before it. */
  private final Map<Integer, Integer> overtakings = new HashMap<>();

  public OutputProcess(PictureBuffers buffers, Causes causes) {
    this.causes = causes;
    this.buffers = buffers;
  }

  public void flush(Cause cause) {
    buffers.waiting().forEach(entry -> output(entry, cause, 0));
  }

  public void discard() {
    for (BufferEntry entry : buffers.waiting()) {
      buffers.put(entry.output());
      buffers.log(MarkingEvent.Change.NOT_STORED, entry, causes.discarded, 0);
    }
    overtakings.clear();
  }

  /** Frees a buffer for the picture that is about to be decoded, if output can. */
  public void makeRoom(BufferLimits limits) {
    for (BufferEntry next : buffers.waiting()) {
      if (buffers.count() >= limits.capacity()) {
        output(next, causes.bumped, limits.capacity());
      }
    }
  }

  /** Outputs what may wait no longer, now that {@code current} is stored. */
  public void bumpAfter(BufferEntry current, BufferLimits limits) {
    List<BufferEntry> waiting = buffers.waiting();
    for (BufferEntry entry : waiting) {
      overtakings.merge(
          entry.picture(), current.waiting() && entry.poc() > current.poc() ? 1 : 0, Integer::sum);
    }
    int reorder = limits.reorderPictures();
    for (int i = 0; i < waiting.size(); i++) {
      if (waiting.size() - i > reorder) {
        output(waiting.get(i), reorder == 0 ? causes.noReordering : causes.reorderLimit, reorder);
      } else if (Collections.max(overtakings.values()) >= limits.latencyPictures()) {
        output(waiting.get(i), causes.latencyLimit, limits.latencyPictures());
      }
    }
  }

  private void output(BufferEntry entry, Cause cause, int argument) {
    buffers.output(entry, cause, argument);
    overtakings.remove(entry.picture());
  }
}
