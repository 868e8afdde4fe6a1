package org.refscope.codec.analysis.findings;

import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.refscope.codec.model.BufferEvent;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.Picture;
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

  /** Whether it makes itself or another picture long-term. */
  public static boolean marksLongTerm(Picture picture) {
    return picture.buffer() != null
        && picture.buffer().events().stream()
            .map(BufferEvent::change)
            .anyMatch(
                change ->
                    change == BufferEvent.Change.STORED_LONG_TERM
                        || change == BufferEvent.Change.MADE_LONG_TERM);
  }

  public static boolean modifiesLists(Picture picture) {
    return CodecState.orBlank(picture).modifiesLists();
  }
}
