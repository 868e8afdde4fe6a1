package org.refscope.codec.format.vp8;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.slots.SlotState;
import org.refscope.codec.model.Remark;

/** What is special about a VP8 frame. */
final class Vp8State extends SlotState {
  private final boolean forgetsProbabilities;
  private final boolean upscaled;

  Vp8State(int[] needs, boolean forgetsProbabilities, boolean upscaled) {
    super(needs);
    this.forgetsProbabilities = forgetsProbabilities;
    this.upscaled = upscaled;
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    if (forgetsProbabilities) {
      remarks.add(
          new Remark(
              "",
              "Its probability updates hold for this frame only, so later frames can be parsed without it.",
              "refresh_entropy_probs is 0, RFC 6386 19.2"));
    }
    if (upscaled) {
      remarks.add(
          new Remark(
              "",
              "It asks to be scaled up for display; Refscope shows it at its coded size.",
              "scaling bits, RFC 6386 9.1"));
    }
    return remarks;
  }
}
