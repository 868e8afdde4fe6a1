package org.refscope.codec.format.vvc.scan;

import org.refscope.codec.model.Area;
import org.refscope.codec.model.Mention;

/**
 * A reference whose scaling window has another size than the current picture's.
 *
 * @param picture the reference
 * @param from its window
 * @param to the current picture's
 */
record Resampling(int picture, Area from, Area to) {
  boolean changesSize() {
    return from.width() != to.width() || from.height() != to.height();
  }

  /** A reference may be up to twice as large, or an eighth as large, each way. */
  boolean isAllowed() {
    return from.width() <= 2 * to.width()
        && from.height() <= 2 * to.height()
        && 8 * from.width() >= to.width()
        && 8 * from.height() >= to.height();
  }

  /** Such as "picture 3 from 832x480 to 1664x960". */
  String describe() {
    return Mention.of(picture) + " from " + sizeOf(from) + " to " + sizeOf(to);
  }

  private static String sizeOf(Area window) {
    return window.width() + "x" + window.height();
  }
}
