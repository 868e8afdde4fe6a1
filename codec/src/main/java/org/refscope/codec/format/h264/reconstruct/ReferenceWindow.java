package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.support.simd.Lanes;

/** A window on a block of a reference plane of bytes; near the plane's edges, on a padded copy. */
final class ReferenceWindow extends PackedWindow {
  private static final int EDGE_STRIDE = 24;

  /** The kernels read this far around the start of a block's row, however narrow it is. */
  private static final int REACH_LEFT = 8;

  private static final int REACH_RIGHT = 20;

  private final int plane;
  private final int planeWidth;
  private final int planeHeight;
  private final boolean lumaLike;
  private final byte[] edge = new byte[EDGE_STRIDE * 22];

  ReferenceWindow(Target target) {
    super(0, 0);
    plane = target.plane;
    lumaLike = target.lumaLike;
    planeWidth = target.planeWidth;
    planeHeight = target.bytes.length / planeWidth;
  }

  /**
   * Moves to a block whose filter has taps across it, down it, in both directions or in neither.
   */
  void fetch(Source from, int x, int y, int width, int height, boolean across, boolean down) {
    byte[] reference = from.frame.bytes[plane];
    int rowStride = planeWidth << from.fieldShift;
    int rows = planeHeight >> from.fieldShift;
    int first = (y * rowStride + from.firstRow * planeWidth) + x;
    int marginX = across ? 3 : 0;
    int marginY = down ? 3 : 0;
    int roomInPicture =
        (x - marginX)
            | (y - marginY)
            | (planeWidth - x - width - marginX)
            | (rows - y - height - marginY);
    // Chroma reads the row below even where it has no weight.
    int roomInArray =
        (first - REACH_LEFT)
            | (reference.length - REACH_RIGHT - first - (height + marginY) * rowStride);
    if ((roomInPicture | roomInArray) >= 0) {
      set(reference, first, rowStride);
    } else {
      pad(from, x, y, height);
    }
  }

  /** Moves to the same block as a window on another plane of this size. */
  @SuppressWarnings("ReferenceEquality")
  void follow(ReferenceWindow leader, Source from, int x, int y, int height) {
    if (leader.samples == leader.edge) {
      pad(from, x, y, height);
    } else {
      set(from.frame.bytes[plane], leader.at, leader.stride);
    }
  }

  private void pad(Source from, int x, int y, int height) {
    int lastRow = (planeHeight >> from.fieldShift) - 1;
    for (int row = lumaLike ? 0 : 2, end = height + (lumaLike ? 5 : 3); row != end; row++) {
      int frameRow = (Pixels.clip(y - 2 + row, lastRow) << from.fieldShift) + from.firstRow;
      padRow(from.frame.bytes[plane], frameRow * planeWidth, x - 2, row * EDGE_STRIDE);
    }
    set(edge, 2 * EDGE_STRIDE + 2, EDGE_STRIDE);
  }

  /** Copies from column {@code x} on of the row that starts at {@code from}. */
  private void padRow(byte[] reference, int from, int x, int to) {
    int lastColumn = planeWidth - 1;
    for (int i = 0, end = lumaLike ? EDGE_STRIDE : 2 * PackedKernels.WORD;
        i != end;
        i += PackedKernels.WORD) {
      int column = x + i;
      int loaded = Pixels.clip(column, planeWidth - PackedKernels.WORD);
      long word = Lanes.load(reference, from + loaded);
      if (column != loaded) {
        long border = (reference[from + (column < 0 ? 0 : lastColumn)] & 0xff) * Lanes.EACH_BYTE;
        int bits = 8 * Math.abs(column - loaded);
        long inside = column < 0 ? (word ^ border) << bits : (word ^ border) >>> bits;
        word = bits < Long.SIZE ? inside ^ border : border;
      }
      Lanes.store(edge, to + i, word);
    }
  }
}
