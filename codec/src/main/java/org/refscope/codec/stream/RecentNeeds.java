package org.refscope.codec.stream;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Picture;

/**
 * What the latest pictures need. The index does not store that, and play asks for it again at every
 * frame.
 */
final class RecentNeeds {
  /** Well over the pictures that play looks ahead. */
  private static final int CAPACITY = 256;

  private record Known(int picture, @Nullable List<Integer> needs) {}

  private final AtomicReferenceArray<@Nullable Known> known = new AtomicReferenceArray<>(CAPACITY);

  @Nullable List<Integer> of(Picture picture) {
    int place = picture.number() % CAPACITY;
    Known found = known.get(place);
    if (found == null || found.picture != picture.number()) {
      found = new Known(picture.number(), picture.needs());
      known.set(place, found);
    }
    return found.needs;
  }
}
