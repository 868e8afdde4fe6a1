package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotState;
import org.refscope.codec.format.vp9.syntax.Settings;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Slots;

/** What is special about a VP9 frame, and what reading its header again needs. */
final class Vp9State extends SlotState {
  private static final int NO_CONTEXT = -1;

  final int profile;

  private final Settings before;

  private final boolean errorResilient;
  private final boolean intraOnly;
  private final int savedContext;

  Vp9State(int[] needs, Vp9Header header, Settings before) {
    super(needs);
    this.before = before;
    profile = header.profile;
    errorResilient = header.errorResilient;
    intraOnly = header.kind == FrameKind.INTRA_ONLY;
    savedContext = header.savesContext ? header.usedContext() : NO_CONTEXT;
  }

  static Vp9State of(Picture picture) {
    return (Vp9State) requireNonNull(picture.codecState());
  }

  /** A header that is ready to be read as that picture's. */
  static Vp9Header blankHeaderOf(Picture picture, CodedPictures stream) {
    Slots slots = SlotCodec.stepOf(picture).before();
    return new Vp9Header(
        slot ->
            slots.contents().get(slot).isEmpty()
                ? null
                : stream.picture(slots.pictureIn(slot)).format(),
        of(picture).before);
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
