package org.refscope.codec.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A coded frame or field.
 *
 * @param number its place in decode order, from 0
 * @param frameStart the number of its frame's first picture: its own, unless it is a second field
 * @param type its type, or null if the decoder did not tell
 * @param kind the codec's own name for it, such as IDR
 * @param structure frame or field
 * @param reference whether later pictures may predict from it; true where that is not known
 * @param cadence how its frame is meant to be shown
 * @param location where its data lie
 * @param access how to get to it
 * @param layering its layers and temporal level
 * @param buffer what it did to the buffer; null for a codec whose buffer is not modelled
 * @param codecState what its decoder needs to start on it
 */
public record Picture(
    int number,
    int frameStart,
    @Nullable PictureType type,
    String kind,
    Structure structure,
    boolean reference,
    Cadence cadence,
    Location location,
    Access access,
    Layering layering,
    @Nullable BufferStep buffer,
    @Nullable CodecState codecState) {

  public boolean isSecondField() {
    return frameStart != number;
  }

  /** The pictures that it needs by name, or null; see {@link CodecState#needs}. */
  public @Nullable List<Integer> needs() {
    return CodecState.orBlank(this).needs();
  }

  public List<ReferenceSet> referenceSets() {
    return CodecState.orBlank(this).referenceSets();
  }

  public List<Remark> remarks() {
    return CodecState.orBlank(this).remarks();
  }

  /** Its type's letter, in lower case if it is no reference; "=" for a repeat, "?" if unknown. */
  public String letter() {
    if (access.isRepeat()) {
      return "=";
    }
    if (kind.equals("BI")) {
      return kind;
    }
    if (kind.equals("refresh")) {
      return "R";
    }
    String letter = type == null ? "?" : type.name();
    return reference ? letter : letter.toLowerCase(Locale.ROOT);
  }
}
