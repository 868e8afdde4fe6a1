package org.refscope.codec.format.vc1;

import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Cadence;

/**
 * The start of a frame's header.
 *
 * @param kinds one kind for a frame, and two for fields
 * @param cadence how it is shown
 * @param counter its TFCNTR or FRMCNT, or {@link #NO_COUNTER}
 * @param fraction its BFRACTION, if it has one
 */
record FrameHeader(List<CodedFrame.Kind> kinds, Cadence cadence, int counter, BFraction fraction) {

  static final int NO_COUNTER = -1;

  boolean isAnchor() {
    return kinds.get(0) != CodedFrame.Kind.B && kinds.get(0) != CodedFrame.Kind.BI;
  }
}
