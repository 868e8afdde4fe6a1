package org.refscope.codec.format.slots;

import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.model.CodecState;

/** What the scanners of all three codecs leave with a picture. */
public abstract class SlotState implements CodecState {
  private final int[] needs;

  protected SlotState(int[] needs) {
    this.needs = needs;
  }

  @Override
  public List<Integer> needs() {
    return IntStream.of(needs).boxed().toList();
  }
}
