package org.refscope.codec.play;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/**
 * Works out the least set of pictures that gives some frames exactly. Pictures that are no
 * reference are left out, and so is all that follows the last wanted picture. Every reference
 * between the entry point and a wanted picture stays in, even if no block uses it: in H.264,
 * leaving one out would shift the later lists.
 */
final class Dependencies {
  private Dependencies() {}

  /** The pictures to decode for the frames that start with the given pictures. */
  static NavigableSet<Integer> of(StreamIndex index, Collection<Integer> frameStarts) {
    NavigableSet<Integer> needed = new TreeSet<>();
    int coveredFrom = Integer.MAX_VALUE;
    for (int start : new TreeSet<>(frameStarts).descendingSet()) {
      Picture wanted = index.picture(start);
      needed.add(start);
      if (wanted.structure().isField() && index.awaitPicture(start + 1)) {
        index.otherField(wanted).ifPresent(second -> needed.add(second.number()));
      }
      int entry = wanted.access().entryPicture();
      for (int number = Math.min(start, coveredFrom) - 1; number >= entry; number--) {
        if (index.picture(number).reference() || number == entry) {
          needed.add(number);
        }
      }
      coveredFrom = Math.min(coveredFrom, entry);
    }
    return needed;
  }
}
