package org.refscope.codec.api;

import java.util.List;
import org.refscope.codec.model.BufferEvent;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.stream.PictureNames;

/**
 * The decoded picture buffer once a picture has been decoded. Lists hold ascending order counts.
 */
public final class Buffer {
  private final MarkingStep step;
  private final PictureNames names;
  private final List<? extends BufferEvent> events;

  Buffer(MarkingStep step, List<? extends BufferEvent> events, PictureNames names) {
    this.names = names;
    this.step = step;
    this.events = events;
  }

  /** The order count of the picture itself. */
  public int poc() {
    return step.poc();
  }

  public List<Integer> shortTerm() {
    return step.after().pocs(Marking.SHORT_TERM);
  }

  public List<Integer> longTerm() {
    return step.after().pocs(Marking.LONG_TERM);
  }

  /** The pictures that are no references, and are held only until they are shown. */
  public List<Integer> waiting() {
    return step.after().waitingPocs();
  }

  /** Each change that the picture made, with its cause, a sentence each. The wording may change. */
  public List<String> changes() {
    return events.stream().map(BufferEvent::describe).map(names::in).toList();
  }
}
