package org.refscope.codec.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a codec's scanner leaves with a picture. Its decoder knows the rest of it; everyone else
 * sees only these views, which are worked out on demand so that the index stays small.
 */
public interface CodecState {
  /** A state that says nothing. */
  CodecState BLANK = new CodecState() {};

  /** A picture's state; the blank one if its codec has none. */
  static CodecState orBlank(Picture picture) {
    return Objects.requireNonNullElse(picture.codecState(), BLANK);
  }

  /**
   * The earlier pictures that must have been decoded for this one to come out right, not counting
   * what those need in turn. Null if any prerequisite picture since its entry point may matter.
   */
  default @Nullable List<Integer> needs() {
    return null;
  }

  /** The sets into which the picture sorts the references, in a codec that has such sets. */
  default List<ReferenceSet> referenceSets() {
    return List.of();
  }

  /** What stands for it on a label, if its codec has a kind that its type's letter would hide. */
  default Optional<String> ownLetter() {
    return Optional.empty();
  }

  /** Whether any of its lists is coded as differing from the default order. */
  default boolean modifiesLists() {
    return false;
  }

  default DeclaredBuffer declaredBuffer() {
    return DeclaredBuffer.NONE;
  }

  /** Null if its sequence declares no level, or one whose limits are not known. */
  default @Nullable DeclaredLevel level() {
    return null;
  }

  /** Its way through the coded picture buffer, if the stream declares that. */
  default @Nullable Delivery delivery() {
    return null;
  }

  /** What else is worth knowing of the picture. */
  default List<Remark> remarks() {
    return List.of();
  }
}
