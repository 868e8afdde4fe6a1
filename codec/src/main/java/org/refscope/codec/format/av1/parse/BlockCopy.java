package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.support.bits.StreamException;

/** Where a block may be copied from within its own frame. */
final class BlockCopy {
  /** The last four squares of 64 samples are out of reach, as hardware may not have stored them. */
  private static final int DELAY_SQUARES = 4;

  private BlockCopy() {}

  /** Without candidates: a superblock up, or in a tile's first row as far left as is needed. */
  static int defaultVector(Tile tile, Block block) {
    int cells = tile.frame().superblockCells;
    return block.row - cells < tile.firstRow()
        ? Mv.of(-8 * (4 * cells + 64 * DELAY_SQUARES), 0)
        : Mv.of(0, -8 * 4 * cells);
  }

  /** Throws {@link StreamException} unless the source lies in the tile, and is decoded in time. */
  static void check(Tile tile, Block block) {
    int left = 4 * block.column + Mv.x(block.mv0) / 8;
    int top = 4 * block.row + Mv.y(block.mv0) / 8;
    int right = left + 4 * block.columns - 1;
    int bottom = top + 4 * block.rows - 1;
    int side = 4 * tile.frame().superblockCells;
    int rowsUp = 4 * block.row / side - bottom / side;
    int squaresBack = block.column / 16 - right / 64;
    if (!tile.contains(top >> 2, left >> 2)
        || !tile.contains(bottom >> 2, right >> 2)
        || rowsUp < 0
        || (rowsUp == 0 && squaresBack <= DELAY_SQUARES)) {
      throw new StreamException(
          "use_intrabc copies from ("
              + left
              + ", "
              + top
              + "), which is no decoded part of the tile");
    }
  }
}
