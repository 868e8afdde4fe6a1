package org.refscope.codec.format.av1.decode;

import java.util.ArrayDeque;
import java.util.Deque;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.model.FrameFormat;

/**
 * Planes that are free to be written again, which spares clearing new ones. Safe for any thread.
 */
final class PlanePool {
  private static final int MAX_KEPT = 8;

  private final Deque<Planes> free = new ArrayDeque<>();

  /** They may hold any samples. */
  synchronized Planes take(FrameFormat format) {
    for (Planes planes : free) {
      if (planes.fits(format)) {
        free.remove(planes);
        return planes;
      }
    }
    return new Planes(format);
  }

  synchronized void giveBack(Planes planes) {
    free.addFirst(planes);
    if (free.size() > MAX_KEPT) {
      free.removeLast();
    }
  }
}
