package org.refscope.codec.format.nal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The order counts of a sequence's latest pictures, among which none may come twice. */
public final class RecentCounts {
  /** More than can wait for output, and too few for the counts of a damaged stream to wrap. */
  private static final int MAX_PICTURES = 32;

  private final Map<Integer, Integer> pictureByPoc = new LinkedHashMap<>();

  /** Notes a picture's count. If an earlier picture has it too, says so and starts anew. */
  public Optional<String> add(int picture, int poc) {
    Integer earlier = pictureByPoc.get(poc);
    if (earlier != null) {
      clear();
    } else if (pictureByPoc.size() == MAX_PICTURES) {
      pictureByPoc.remove(pictureByPoc.keySet().iterator().next());
    }
    pictureByPoc.put(poc, picture);
    return Optional.ofNullable(earlier)
        .map(other -> "POC " + poc + " comes twice: picture " + other + " has it too");
  }

  public boolean contains(int poc) {
    return pictureByPoc.containsKey(poc);
  }

  public void clear() {
    pictureByPoc.clear();
  }
}
