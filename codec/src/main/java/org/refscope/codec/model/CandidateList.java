package org.refscope.codec.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The vectors that a block could take over or predict its own from, and what it made of them.
 *
 * @param title such as "Candidates for LAST"
 * @param entries in their final order
 * @param outcomes one for each vector that the block takes from this list
 */
public record CandidateList(String title, List<Entry> entries, List<Outcome> outcomes) {
  /** A vector, in the steps of the block's {@link VectorPrecision}. */
  public record Vector(int x, int y) {
    @Override
    public String toString() {
      return "(" + x + ", " + y + ")";
    }
  }

  /**
   * One candidate.
   *
   * @param role the codec's name for this place, such as "nearest"; may be empty
   * @param vectors one, or a pair for two references
   * @param origin the neighbours or projected vectors that gave it, and what was done to it; it may
   *     {@link Mention} pictures
   * @param weight empty in a codec that does not weigh candidates
   * @param chosen whether the block uses it
   */
  public record Entry(
      String role, List<Vector> vectors, String origin, OptionalInt weight, boolean chosen) {
    /** Such as "(4, -2)" or "(4, -2) (-4, 2)". */
    public String vectorsText() {
      return vectors.stream().map(Vector::toString).collect(Collectors.joining(" "));
    }
  }

  /**
   * How one vector comes about.
   *
   * @param reference the name of its reference
   * @param basis what {@code predicted} is, such as "nearest" or "global motion"
   * @param predicted the vector that it starts from, after any rounding and clamping
   * @param difference as coded, or null if none is
   * @param result the block's vector
   */
  public record Outcome(
      String reference,
      String basis,
      Vector predicted,
      @Nullable Vector difference,
      Vector result) {
    /** Such as "LAST: nearest (4, -2) + coded difference (1, 0) = (5, -2)". */
    public String describe() {
      String start = reference + ": " + basis + " " + predicted;
      return difference == null
          ? start + ", with no coded difference"
          : start + " + coded difference " + difference + " = " + result;
    }
  }

  public boolean hasWeights() {
    return entries.stream().anyMatch(entry -> entry.weight.isPresent());
  }

  CandidateList reworded(UnaryOperator<String> rewrite) {
    return new CandidateList(
        title,
        entries.stream()
            .map(
                entry ->
                    new Entry(
                        entry.role,
                        entry.vectors,
                        rewrite.apply(entry.origin),
                        entry.weight,
                        entry.chosen))
            .toList(),
        outcomes);
  }
}
