package org.refscope.codec.format.av1.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Which references' vectors a frame projects onto itself (7.9.1). */
public final class MotionFields {
  /** LAST takes one of these places, whether it is projected or not. */
  private static final int PLACES = 3;

  private MotionFields() {}

  /** The names of those references, in the order of projection. */
  public static List<Integer> sourcesOf(FrameHeader header) {
    List<Integer> sources = new ArrayList<>();
    if (!header.projectsMotion) {
      return sources;
    }
    // If LAST looked ahead to what is now GOLDEN, it is only an overlay of that frame.
    boolean lastIsOverlay =
        header.reference(FrameHeader.LAST).altrefHint()
            == header.reference(FrameHeader.GOLDEN).orderHint();
    if (!lastIsOverlay && hasVectors(header, FrameHeader.LAST)) {
      sources.add(FrameHeader.LAST);
    }
    int placesLeft = PLACES - 1;
    for (int name :
        new int[] {
          FrameHeader.BWDREF, FrameHeader.ALTREF2, FrameHeader.ALTREF, FrameHeader.LAST2
        }) {
      boolean suits = name == FrameHeader.LAST2 || header.distanceTo(name) > 0;
      if (placesLeft > 0 && suits && hasVectors(header, name)) {
        sources.add(name);
        placesLeft--;
      }
    }
    return sources;
  }

  private static boolean hasVectors(FrameHeader header, int name) {
    SavedFrame reference = header.reference(name);
    return !reference.kind().isIntra() && requireNonNull(header.size).hasGridOf(reference.size());
  }
}
