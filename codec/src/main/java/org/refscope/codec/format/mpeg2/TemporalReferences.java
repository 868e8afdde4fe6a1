package org.refscope.codec.format.mpeg2;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.CodedFrame;

/**
 * Tells from the places of pictures in display order that an anchor is lost, or a frame repeated.
 */
final class TemporalReferences {
  private static final int NONE = -1;
  private static final int WRAP = 1024;

  private int anchor = NONE;
  private @Nullable Mpeg2Picture previous;
  private boolean inRunOfRepeats;

  /** A group of pictures counts anew. */
  void restart() {
    anchor = NONE;
    previous = null;
  }

  /** Says so if the next frame has the place and kind of the one before. A run is told once. */
  Optional<String> repeat(Mpeg2Picture frame) {
    boolean same =
        previous != null
            && previous.temporalReference == frame.temporalReference
            && previous.kind == frame.kind;
    boolean news = same && !inRunOfRepeats;
    inRunOfRepeats = same;
    previous = frame;
    return news
        ? Optional.of(
            "temporal_reference "
                + frame.temporalReference
                + " comes twice: the frame before has it too")
        : Optional.empty();
  }

  /** What is wrong with the next frame, if anything. Each loss is told once. */
  Optional<String> next(Mpeg2Picture picture) {
    if (picture.kind != CodedFrame.Kind.B) {
      anchor = picture.temporalReference;
      return Optional.empty();
    }
    int latest = anchor;
    int ahead = Math.floorMod(picture.temporalReference - latest, WRAP);
    if (latest == NONE || ahead == 0 || ahead >= WRAP / 2) {
      return Optional.empty();
    }
    anchor = NONE;
    return Optional.of(
        "the anchor shown after this B picture is missing: its temporal_reference is "
            + picture.temporalReference
            + ", but the latest anchor's is "
            + latest);
  }
}
