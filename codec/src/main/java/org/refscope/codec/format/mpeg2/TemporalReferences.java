package org.refscope.codec.format.mpeg2;

import java.util.Optional;
import org.refscope.codec.format.anchor.CodedFrame;

/** Tells from the places of pictures in display order that an anchor is lost. */
final class TemporalReferences {
  private static final int NONE = -1;
  private static final int WRAP = 1024;

  private int anchor = NONE;

  /** A group of pictures counts anew. */
  void restart() {
    anchor = NONE;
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
