package org.refscope.codec.api;

import java.util.List;
import org.refscope.codec.model.BufferEvent;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Marking;

/**
 * The decoded picture buffer once a picture has been decoded. Lists hold ascending order counts.
 */
public final class Buffer {
  private final BufferStep step;

  Buffer(BufferStep step) {
    this.step = step;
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
    return step.events().stream().map(BufferEvent::describe).toList();
  }
}
