package org.refscope.codec.format.lab.decode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Reference;

/**
 * Follows a missing enhancement through the references. A stream is valid without any of its
 * enhancement, but a picture predicted from what is missing is not the one that was hashed.
 */
final class Drift {
  private record Representation(int picture, BufferEntry.Role role) {}

  /** The stored representations that are not the encoder's. */
  private final Set<Representation> changed = new HashSet<>();

  /** Takes the next picture, which uses {@code needs}, and tells whether it inherits a change. */
  boolean add(
      int picture,
      MarkingStep step,
      @Nullable BufferEntry repeated,
      List<Integer> needs,
      boolean lacksEnhancement) {
    if (changed.isEmpty() && !lacksEnhancement) {
      return false;
    }
    boolean inherits =
        step.references().stream()
            .map(Reference::entry)
            .anyMatch(
                used ->
                    needs.contains(used.picture())
                        && changed.contains(new Representation(used.picture(), used.role())));
    for (BufferEntry.Role role : List.of(BufferEntry.Role.BASE, BufferEntry.Role.PICTURE)) {
      if (inherits
          || (lacksEnhancement && role == BufferEntry.Role.PICTURE)
          || (repeated != null && changed.contains(new Representation(repeated.picture(), role)))) {
        changed.add(new Representation(picture, role));
      }
    }
    List<Integer> held = step.after().entries().stream().map(BufferEntry::picture).toList();
    changed.removeIf(old -> !held.contains(old.picture));
    return inherits;
  }
}
