package org.refscope.codec.format.h264.reference;

import org.refscope.codec.model.Structure;

/** A picture's two field order counts. A field picture has its own count in both. */
public record OrderCounts(int top, int bottom) {
  /** PicOrderCnt of the picture (8.2.1). */
  public int picture() {
    return Math.min(top, bottom);
  }

  public int of(Structure part) {
    return switch (part) {
      case FRAME -> picture();
      case TOP -> top;
      case BOTTOM -> bottom;
    };
  }

  /** The counts that the picture has after an MMCO 5. */
  OrderCounts reset() {
    return new OrderCounts(top - picture(), bottom - picture());
  }
}
