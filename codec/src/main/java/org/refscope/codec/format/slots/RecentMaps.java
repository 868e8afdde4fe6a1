package org.refscope.codec.format.slots;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.refscope.codec.model.BlockMap;

/** The block maps that were asked for last, by picture number. Not safe for several threads. */
public final class RecentMaps<M extends BlockMap> {
  private static final int KEPT = 3;

  private final Map<Integer, M> maps = new LinkedHashMap<>(16, 0.75f, true);

  public boolean has(int picture) {
    return maps.containsKey(picture);
  }

  public M get(int picture, Supplier<M> parser) {
    M map = maps.get(picture);
    if (map == null) {
      map = parser.get();
      maps.put(picture, map);
      if (maps.size() > KEPT) {
        maps.remove(maps.keySet().iterator().next());
      }
    }
    return map;
  }
}
