package org.refscope.codec.format.lab.decode;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.Cells;

/**
 * The blocks of the pictures decoded last, by any decoder of one stream. Lab vectors cannot be had
 * without pixels, so this saves the overlays from decoding what the player just has.
 */
public final class RecentCells {
  /** About 200 pictures of 720p, in 80 MB. */
  private static final int MAX_CELLS = 3_000_000;

  private final Map<Integer, Cells> byPicture = new LinkedHashMap<>(64, 0.75f, true);

  synchronized @Nullable Cells get(int picture) {
    return byPicture.get(picture);
  }

  synchronized void put(int picture, Cells cells) {
    byPicture.put(picture, cells);
    if (byPicture.size() > Math.min(1000, MAX_CELLS / cells.motion.length)) {
      byPicture.remove(byPicture.keySet().iterator().next());
    }
  }
}
