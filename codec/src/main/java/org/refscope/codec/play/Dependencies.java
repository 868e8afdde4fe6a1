package org.refscope.codec.play;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/**
 * The least set of pictures that is sure to give some frames exactly. Where pictures say what they
 * need, it is that and no more. Elsewhere every reference between the entry point and a wanted
 * picture stays in, even if no block uses it: in H.264, leaving one out would shift later lists.
 *
 * <p>An entry point may lie hours back, so nothing is worked out further back than is asked for.
 */
final class Dependencies {
  static final int NONE = -1;

  private final StreamIndex index;

  /** For each wanted picture, the earliest entry point of it and of those after it. */
  private final TreeMap<Integer, Integer> entryByWanted = new TreeMap<>();

  /** Pictures needed by name; the needs of those from {@link #followedFrom} on are in it too. */
  private final NavigableSet<Integer> named = new TreeSet<>();

  private int followedFrom = Integer.MAX_VALUE;

  /** The pictures to decode for the frames that start with the given pictures. */
  Dependencies(StreamIndex index, Collection<Integer> frameStarts) {
    this.index = index;
    for (int frameStart : frameStarts) {
      Picture wanted = index.picture(withSamples(index, frameStart));
      if (index.needsOf(wanted) != null) {
        named.add(wanted.number());
      } else {
        addRange(wanted);
      }
    }
    int earliest = Integer.MAX_VALUE;
    for (Map.Entry<Integer, Integer> wanted : entryByWanted.descendingMap().entrySet()) {
      earliest = Math.min(earliest, wanted.getValue());
      wanted.setValue(earliest);
    }
  }

  /** The frame that has the samples of the one starting with {@code frameStart}. */
  static int withSamples(StreamIndex index, int picture) {
    int frameStart = index.picture(picture).frameStart();
    return index.picture(frameStart).access().withSamples(frameStart);
  }

  /** The first picture to decode from {@code position} on, or {@link #NONE}. */
  int next(int position) {
    followNeedsDownTo(position);
    Integer byName = named.ceiling(position);
    int inRange = nextInRange(position);
    return byName != null && (inRange == NONE || byName < inRange) ? byName : inRange;
  }

  /** All pictures to decode from {@code position} on. */
  NavigableSet<Integer> from(int position) {
    return IntStream.iterate(next(position), number -> number != NONE, number -> next(number + 1))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The pictures before {@code position} that those from there on need by name. */
  Set<Integer> namedBefore(int position) {
    followNeedsDownTo(position);
    return named.headSet(position);
  }

  private void addRange(Picture wanted) {
    entryByWanted.put(wanted.number(), wanted.access().entryPicture());
    // A frame that is shown has both its fields indexed.
    if (wanted.structure().isField()
        && (index.frameOf(wanted.number()) != StreamIndex.NOT_SHOWN
            || index.awaitPicture(wanted.number() + 1))) {
      index
          .otherField(wanted)
          .ifPresent(second -> entryByWanted.put(second.number(), wanted.access().entryPicture()));
    }
  }

  private void followNeedsDownTo(int position) {
    for (Integer number = named.lower(followedFrom);
        number != null && number >= position;
        number = named.lower(number)) {
      named.addAll(Objects.requireNonNullElse(index.needsOf(index.picture(number)), List.of()));
    }
    followedFrom = Math.min(followedFrom, position);
  }

  private int nextInRange(int position) {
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
}
