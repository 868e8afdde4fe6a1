package org.refscope.codec.play;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/**
 * The least set of pictures that is sure to give some frames exactly. Pictures that no later one
 * depends on are left out, and so is all that follows the last wanted picture. Every reference
 * between the entry point and a wanted picture stays in, even if no block uses it: in H.264,
 * leaving one out would shift the later lists.
 *
 * <p>It is kept as ranges, since an entry point may lie hours back.
 */
final class Dependencies {
  static final int NONE = -1;

  private final StreamIndex index;

  /** For each wanted picture, the earliest entry point of it and of those after it. */
  private final TreeMap<Integer, Integer> entryByWanted = new TreeMap<>();

  /** The pictures to decode for the frames that start with the given pictures. */
  Dependencies(StreamIndex index, Collection<Integer> frameStarts) {
    this.index = index;
    for (int frameStart : frameStarts) {
      Picture wanted = index.picture(withSamples(index, frameStart));
      entryByWanted.put(wanted.number(), wanted.access().entryPicture());
      // A frame that is shown has both its fields indexed.
      if (wanted.structure().isField()
          && (index.frameOf(wanted.number()) != StreamIndex.NOT_SHOWN
              || index.awaitPicture(wanted.number() + 1))) {
        index
            .otherField(wanted)
            .ifPresent(
                second -> entryByWanted.put(second.number(), wanted.access().entryPicture()));
      }
    }
    int earliest = Integer.MAX_VALUE;
    for (Map.Entry<Integer, Integer> wanted : entryByWanted.descendingMap().entrySet()) {
      earliest = Math.min(earliest, wanted.getValue());
      wanted.setValue(earliest);
    }
  }

  /** The frame that has the samples of the one starting with {@code frameStart}. */
  static int withSamples(StreamIndex index, int frameStart) {
    Access access = index.picture(frameStart).access();
    return access.isRepeat() ? access.repeats() : frameStart;
  }

  /** The first picture to decode from {@code position} on, or {@link #NONE}. */
  int next(int position) {
    Map.Entry<Integer, Integer> wanted = entryByWanted.ceilingEntry(position);
    if (wanted == null) {
      return NONE;
    }
    int number = Math.min(wanted.getKey(), Math.max(position, wanted.getValue()));
    while (number < wanted.getKey() && !index.picture(number).access().prerequisite()) {
      number++;
    }
    return number;
  }

  /** All pictures to decode from {@code position} on. */
  NavigableSet<Integer> from(int position) {
    return IntStream.iterate(next(position), number -> number != NONE, number -> next(number + 1))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
