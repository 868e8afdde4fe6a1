package org.refscope.codec.play;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/**
 * Works out the least set of pictures that is sure to give some frames exactly. Pictures that no
 * later one depends on are left out, and so is all that follows the last wanted picture. Every
 * reference between the entry point and a wanted picture stays in, even if no block uses it: in
 * H.264, leaving one out would shift the later lists.
 */
final class Dependencies {
  private Dependencies() {}

  /** The frame that has the samples of the one starting with {@code frameStart}. */
  static int withSamples(StreamIndex index, int frameStart) {
    Access access = index.picture(frameStart).access();
    return access.isRepeat() ? access.repeats() : frameStart;
  }

  /** The pictures to decode for the frames that start with the given pictures. */
  static NavigableSet<Integer> of(StreamIndex index, Collection<Integer> frameStarts) {
    NavigableSet<Integer> needed = new TreeSet<>();
    NavigableSet<Integer> sources =
        frameStarts.stream()
            .map(start -> withSamples(index, start))
            .collect(Collectors.toCollection(TreeSet::new));
    int coveredFrom = Integer.MAX_VALUE;
    for (int start : sources.descendingSet()) {
      Picture wanted = index.picture(start);
      needed.add(start);
      if (wanted.structure().isField()
          && (index.frameOf(start) != StreamIndex.NOT_SHOWN || index.awaitPicture(start + 1))) {
        index.otherField(wanted).ifPresent(second -> needed.add(second.number()));
      }
      int entry = wanted.access().entryPicture();
      for (int number = Math.min(start, coveredFrom) - 1; number >= entry; number--) {
        if (index.picture(number).access().prerequisite()) {
          needed.add(number);
        }
      }
      coveredFrom = Math.min(coveredFrom, entry);
    }
    return needed;
  }
}
