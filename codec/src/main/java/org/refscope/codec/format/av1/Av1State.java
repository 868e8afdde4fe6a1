package org.refscope.codec.format.av1;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.SavedFrame;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotState;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;

/** What is special about an AV1 frame, and what reading its header again needs. */
final class Av1State extends SlotState {
  /** Null if none had come. */
  final @Nullable SequenceHeader sequence;

  /** The slots before its header. */
  final List<SavedFrame> slots;

  /** Its own frame id, or that of the frame that it shows. */
  final int frameId;

  final boolean showable;
  private final @Nullable FrameKind kind;
  private final boolean shown;
  private final boolean errorResilient;
  private final boolean shortSignalling;
  private final boolean grain;

  /** Its width before super-resolution; 0 without that. */
  private final int reducedWidth;

  Av1State(int[] needs, List<SavedFrame> slots, @Nullable FrameHeader header) {
    super(needs);
    this.slots = slots;
    sequence = header == null ? null : header.sequence;
    frameId = header == null ? FrameHeader.NOT_CODED : header.frameId;
    kind = header == null ? null : header.kind;
    shown = header != null && header.shown;
    showable = header != null && header.showable;
    errorResilient = header != null && header.errorResilient;
    shortSignalling = header != null && header.shortSignalling;
    grain = header != null && header.tools != null && header.tools.grain.applied();
    reducedWidth =
        header != null && header.size != null && header.size.isUpscaled()
            ? header.size.codedWidth()
            : 0;
  }

  static Av1State of(Picture picture) {
    return (Av1State) requireNonNull(picture.codecState());
  }

  boolean isHiddenKeyFrame() {
    return kind == FrameKind.KEY && !shown;
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return sequence == null ? null : sequence.level();
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    if (isHiddenKeyFrame()) {
      remarks.add(
          new Remark(
              "forward key frame",
              "It is a key frame that is sent ahead. The frames shown before it may use it and the older slots alike.",
              "delayed random access point, 7.6.2"));
    } else if (kind == FrameKind.INTRA_ONLY) {
      remarks.add(
          new Remark(
              "intra-only",
              "It predicts from no other picture, but unlike a key frame it leaves some slots as they are.",
              "intra-only frame, 6.8.2"));
    } else if (kind == FrameKind.SWITCH) {
      remarks.add(
          new Remark(
              "switch frame",
              "A player may change to this stream here: it inherits only samples, and it refreshes every slot.",
              "switch frame, 6.8.2"));
    } else if (kind == FrameKind.INTER && errorResilient) {
      remarks.add(
          new Remark(
              "error resilient",
              "It starts from the default probabilities and uses no earlier frame's vectors, so it can be parsed after a loss.",
              "error_resilient_mode, 6.8.2"));
    }
    if (shortSignalling) {
      remarks.add(
          new Remark(
              "",
              "Its header names only the slots of LAST and GOLDEN; the other five follow from the order hints.",
              "set frame refs process, 7.8"));
    }
    if (reducedWidth > 0) {
      remarks.add(
          new Remark(
              "super-resolution",
              "It is coded "
                  + reducedWidth
                  + " samples wide, and scaled up before it is stored or shown.",
              "upscaling process, 7.16"));
    }
    if (grain) {
      remarks.add(
          new Remark(
              "",
              "Film grain is added when it is shown; the slots keep it without grain.",
              "film grain synthesis, 7.18.3"));
    }
    if (frameId != FrameHeader.NOT_CODED && kind != FrameKind.SHOW_EXISTING) {
      remarks.add(new Remark("", "Its frame id is " + frameId + ".", "current_frame_id, 6.8.2"));
    }
    return remarks;
  }
}
