package org.refscope.codec.format.anchor;

import java.util.List;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Structure;

/**
 * What a scanner has read of one frame.
 *
 * @param pictures one frame picture, or its fields
 * @param opening whether and how decoding can start here
 * @param cadence how it is shown
 * @param format its size and sampling
 * @param setup the headers in force before it, which a decoder that jumps here must be given
 * @param leavesState whether a decoder keeps something of it that matters to later anchors
 * @param isOrphan whether it is a B frame that cannot be decoded, since an anchor of it is lost
 * @param own what else its codec keeps of it
 */
public record CodedFrame(
    List<Part> pictures,
    Opening opening,
    Cadence cadence,
    FrameFormat format,
    Setup setup,
    boolean leavesState,
    boolean isOrphan,
    CodecState own) {

  public CodedFrame(
      List<Part> pictures,
      Opening opening,
      Cadence cadence,
      FrameFormat format,
      Setup setup,
      boolean leavesState) {
    this(pictures, opening, cadence, format, setup, leavesState, false, CodecState.BLANK);
  }

  /** The kinds of picture, named as the standards do. */
  public enum Kind {
    I("I", PictureType.I),
    P("P", PictureType.P),
    B("B", PictureType.B),
    /** Intra, but placed like a B picture and no reference. */
    BI("BI", PictureType.I),
    /** A repeat of the last anchor, and itself an anchor. */
    SKIPPED("skipped", PictureType.P),
    /** A P picture whose macroblocks may also use the motion of the whole picture. */
    S("S", PictureType.P),
    /** A header without data. It is no anchor, and leaves the frame before it on screen. */
    NOT_CODED("not coded", PictureType.P);

    final String label;
    final PictureType type;

    Kind(String label, PictureType type) {
      this.label = label;
      this.type = type;
    }
  }

  /** What an intra frame says of the B frames that follow it and are shown before it. */
  public enum Opening {
    /** Decoding cannot start here. */
    NONE,
    /** They may use the anchor before. */
    OPEN,
    /** They use only this frame. */
    CLOSED,
    /** They use an anchor that an edit has taken away. */
    BROKEN
  }

  /** One coded picture. */
  public record Part(Kind kind, Structure structure, Location location) {}

  /** Whether this is a first field and {@code part} can be its second. */
  public boolean isCompletedBy(Part part) {
    return part.structure() == pictures.get(0).structure().opposite()
        && (part.kind() == Kind.B) == (kind() == Kind.B);
  }

  Kind kind() {
    return pictures.get(0).kind();
  }

  boolean isAnchor() {
    return kind() != Kind.B && kind() != Kind.BI && kind() != Kind.NOT_CODED;
  }

  boolean isAllIntra() {
    return pictures.stream().allMatch(part -> part.kind().type == PictureType.I);
  }
}
