package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotState;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;

/** What is special about a VP9 frame, and what reading its header again needs. */
final class Vp9State extends SlotState {
  private static final int NO_CONTEXT = -1;

  final int profile;

  /** The format of the latest intra frame before it. */
  final @Nullable FrameFormat sampling;

  private final boolean errorResilient;
  private final boolean intraOnly;
  private final int savedContext;

  Vp9State(int[] needs, Vp9Header header, @Nullable FrameFormat sampling) {
    super(needs);
    this.sampling = sampling;
    profile = header.profile;
    errorResilient = header.errorResilient;
    intraOnly = header.kind == FrameKind.INTRA_ONLY;
    savedContext = !header.savesContext ? NO_CONTEXT : header.isIndependent() ? 0 : header.context;
  }

  static Vp9State of(Picture picture) {
    return (Vp9State) requireNonNull(picture.codecState());
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    if (intraOnly) {
      remarks.add(
          new Remark(
              "intra-only",
              "It predicts from no other picture, but unlike a key frame it may leave slots as they are.",
              "intra-only frame"));
    }
    if (errorResilient) {
      remarks.add(
          new Remark(
              "error resilient",
              "It resets the probabilities and uses no earlier frame's vectors, so it can be parsed after a loss.",
              "error_resilient_mode"));
    }
    if (savedContext != NO_CONTEXT) {
      remarks.add(
          new Remark(
              "",
              "It saves its probabilities in context " + savedContext + " for later frames.",
              "refresh_frame_context"));
    }
    return remarks;
  }
}
