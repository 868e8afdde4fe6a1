package org.refscope.codec.format.spi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.model.PictureType;

/**
 * What a test stream is meant to do, in no one codec's terms. Pictures are named by their display
 * numbers, which run from 0 with no gap.
 *
 * @param references how many references the buffer has room for
 * @param steps the pictures, in decode order; decoding can start at the first
 */
public record Script(int references, List<Step> steps) {
  /** Whether decoding can start at a picture. */
  public enum Start {
    NONE,
    /** No later picture is displayed before it. */
    CLOSED_GOP,
    /** Leading pictures follow it. */
    OPEN_GOP
  }

  /** A picture that is marked as a reference. */
  public record Stored(int display, int longTermIndex) {
    public static final int SHORT_TERM = -1;

    public boolean isLongTerm() {
      return longTermIndex != SHORT_TERM;
    }
  }

  /** The marking commands of a structure. */
  public enum Operation {
    DROP,
    PROMOTE,
    LIMIT,
    CLEAR,
    STORE_LONG_TERM
  }

  /** A command as it was written, with the picture and the index or count that it names. */
  public record Command(Operation operation, int display, int index) {}

  /**
   * One picture.
   *
   * @param display its display number
   * @param reference whether it is stored for prediction
   * @param start whether decoding can start here
   * @param lists none for an I picture, one for a P picture, two for a B picture
   * @param commands its marking commands
   * @param before the references while it is decoded
   * @param after the references once its commands and the sliding window have acted
   * @param waiting the earlier pictures that cannot be shown until it, or a later one, is decoded
   */
  public record Step(
      int display,
      boolean reference,
      Start start,
      List<List<Stored>> lists,
      List<Command> commands,
      List<Stored> before,
      List<Stored> after,
      Set<Integer> waiting) {

    public PictureType type() {
      return List.of(PictureType.I, PictureType.P, PictureType.B).get(lists.size());
    }

    /** The name that the picture has once the stream is opened, such as "b3". */
    public String name() {
      return (reference ? type().name() : type().name().toLowerCase(Locale.ROOT)) + display;
    }

    /** How a picture is marked once this one is stored, if it is still a reference. */
    public Optional<Stored> after(int other) {
      return after.stream().filter(entry -> entry.display == other).findFirst();
    }

    /** The long-term index that this picture is stored at, or {@link Stored#SHORT_TERM}. */
    public int ownIndex() {
      return after(display).map(Stored::longTermIndex).orElse(Stored.SHORT_TERM);
    }

    public boolean lists(int other) {
      return lists.stream().flatMap(List::stream).anyMatch(entry -> entry.display == other);
    }
  }

  /** The most pictures that are decoded before some picture and displayed after it. */
  public int reorderDepth() {
    return steps.stream()
        .mapToInt(step -> (int) step.waiting.stream().filter(other -> other > step.display).count())
        .max()
        .orElse(0);
  }
}
