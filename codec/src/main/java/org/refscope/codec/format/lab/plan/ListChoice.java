package org.refscope.codec.format.lab.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.format.lab.reference.Lists;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;

/**
 * The references that the encoder gives a picture.
 *
 * @param lists its lists
 * @param searched how many places at the front of each list the motion search tries
 */
record ListChoice(List<List<BufferEntry>> lists, int searched) {
  private static final int MAX_CHOSEN = 3;
  private static final int MAX_WRITTEN = 4;

  /** With a written structure, all that the buffer offers is listed and tried. */
  static ListChoice ofAll(Planned picture, Lists offered, List<BufferEntry> usable) {
    return new ListChoice(
        IntStream.range(0, picture.kind().lists())
            .mapToObj(
                list ->
                    trimmed(offered.defaultOrder(list).stream().filter(usable::contains).toList()))
            .toList(),
        ListSyntax.MAX_SIZE);
  }

  /** The nearest picture and one more of the same scene, or the long-term pictures that match. */
  static ListChoice forP(Planned picture, List<BufferEntry> usable) {
    Planned.Hints hints = picture.hints();
    List<BufferEntry> nearest = nearestFirst(usable, picture.display(), true);
    Stream<BufferEntry> matches = displayedAt(hints.matches(), usable);
    Stream<BufferEntry> chosen =
        switch (hints.purpose()) {
          case RETURN -> matches;
          case PARTIAL_CHANGE -> Stream.concat(nearest.stream().limit(1), matches);
          default ->
              Stream.concat(
                      nearest.stream().filter(entry -> entry.poc() >= hints.sceneStart()), matches)
                  .distinct()
                  .limit(2);
        };
    List<BufferEntry> list = chosen.distinct().limit(MAX_CHOSEN).toList();
    return new ListChoice(List.of(list.isEmpty() ? nearest.subList(0, 1) : list), MAX_CHOSEN);
  }

  /**
   * The nearest on each side; list 0 also holds what direct mode needs of the co-located picture.
   */
  static ListChoice forB(
      Planned picture, List<BufferEntry> usable, IntFunction<List<Integer>> lentBy) {
    BufferEntry colocated = nearestFirst(usable, picture.display(), false).get(0);
    BufferEntry nearest = nearestFirst(usable, picture.display(), true).get(0);
    List<BufferEntry> first =
        Stream.concat(Stream.of(nearest), displayedAt(lentBy.apply(colocated.picture()), usable))
            .distinct()
            .limit(MAX_CHOSEN)
            .toList();
    return new ListChoice(List.of(first, List.of(colocated)), 1);
  }

  /** Long-term pictures stand last in a list, and must not fall off its end. */
  private static List<BufferEntry> trimmed(List<BufferEntry> order) {
    return IntStream.range(0, order.size())
        .filter(place -> place < MAX_WRITTEN || order.get(place).has(Marking.LONG_TERM))
        .limit(ListSyntax.MAX_SIZE)
        .mapToObj(order::get)
        .toList();
  }

  private static Stream<BufferEntry> displayedAt(List<Integer> displays, List<BufferEntry> usable) {
    return displays.stream()
        .flatMap(display -> usable.stream().filter(entry -> entry.poc() == display));
  }

  private static List<BufferEntry> nearestFirst(
      List<BufferEntry> usable, int display, boolean before) {
    return usable.stream()
        .sorted(
            Comparator.<BufferEntry, Boolean>comparing(entry -> (entry.poc() > display) == before)
                .thenComparingInt(entry -> Math.abs(entry.poc() - display)))
        .toList();
  }
}
