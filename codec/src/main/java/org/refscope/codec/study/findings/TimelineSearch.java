package org.refscope.codec.study.findings;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Severity;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;

/** Finds the next picture of some sort, in decode order. */
public final class TimelineSearch {
  private TimelineSearch() {}

  /** The nearest match after {@code from}, or before it if {@code direction} is -1. */
  public static OptionalInt next(
      StreamIndex index, int from, int direction, Predicate<Picture> wanted) {
    int count = index.pictureCount();
    return IntStream.iterate(
            from + direction, number -> number >= 0 && number < count, number -> number + direction)
        .filter(number -> wanted.test(index.picture(number)))
        .findFirst();
  }

  /** The kinds of picture that a stream holds, by name. */
  public static List<String> kinds(StreamIndex index) {
    return IntStream.range(0, index.pictureCount())
        .mapToObj(index::picture)
        .flatMap(TimelineSearch::namesOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** Matches the pictures of one of those kinds, in any case. */
  public static Predicate<Picture> ofKind(String kind) {
    return picture -> namesOf(picture).anyMatch(kind::equalsIgnoreCase);
  }

  /** Where a codec's kinds do not name the type, the type and "hidden" count as kinds too. */
  private static Stream<String> namesOf(Picture picture) {
    if (!(picture.buffer() instanceof SlotStep) || picture.type() == null) {
      return Stream.of(picture.kind());
    }
    return picture.isHidden()
        ? Stream.of(picture.kind(), picture.type().name(), "hidden")
        : Stream.of(picture.kind(), picture.type().name());
  }

  /** Matches the pictures with a finding of that severity, or worse. */
  public static Predicate<Picture> having(List<Finding> findings, Severity mildest) {
    Set<Integer> pictures =
        findings.stream()
            .filter(finding -> finding.severity().compareTo(mildest) <= 0)
            .map(Finding::picture)
            .collect(Collectors.toSet());
    return picture -> pictures.contains(picture.number());
  }

  /** Whether it makes itself or another picture long-term. */
  public static boolean marksLongTerm(Picture picture) {
    return picture.marking() != null
        && picture.marking().events().stream()
            .map(MarkingEvent::change)
            .anyMatch(
                change ->
                    change == MarkingEvent.Change.STORED_LONG_TERM
                        || change == MarkingEvent.Change.MADE_LONG_TERM);
  }

  public static boolean modifiesLists(Picture picture) {
    return CodecState.orBlank(picture).modifiesLists();
  }
}
