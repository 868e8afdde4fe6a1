package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.model.Structure;

/** A reference frame or field, and the place in it that the current block is predicted from. */
final class Source {
  /** How far below a block its luma and chroma filters read, in luma rows. */
  private static final int MARGIN_ROWS = 4;

  final Samples frame;
  final Structure part;

  /** 1 for a field, which takes every other row, and else 0. */
  final int fieldShift;

  final int firstRow;

  /** In quarter samples of luma. */
  int x;

  int y;

  private final int chromaOffset;

  /** A source for the blocks of the frame or field {@code own}. */
  Source(Samples frame, Structure part, Structure own) {
    this.frame = frame;
    this.part = part;
    fieldShift = part.isField() ? 1 : 0;
    firstRow = part == Structure.BOTTOM ? 1 : 0;
    // Table 8-9: 4:2:0 chroma sits at another height in the two fields.
    chromaOffset = 2 * ((own == Structure.BOTTOM ? 1 : 0) - firstRow);
  }

  /** Moves to where a luma block's vector points, and waits until those rows are decoded. */
  void moveTo(int left, int top, int height, int mv) {
    x = 4 * left + Mv.x(mv);
    y = 4 * top + Mv.y(mv);
    int rows = Math.max(0, (y >> 2) + height) + MARGIN_ROWS;
    frame.progress().await(rows << fieldShift);
  }

  /** In eighth samples of a subsampled plane. */
  int chromaY(Target plane) {
    return plane.height == 16 ? 2 * y : y + chromaOffset;
  }
}
