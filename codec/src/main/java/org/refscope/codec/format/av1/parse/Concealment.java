package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.picture.TxSize;

/** Covers what is left of a damaged tile with lost blocks, which repeat the LAST reference. */
final class Concealment {
  private Concealment() {}

  static void fill(Tile tile) {
    int cells = tile.frame().superblockCells;
    for (int row = tile.firstRow(); row < tile.endRow(); row += cells) {
      for (int column = tile.firstColumn(); column < tile.endColumn(); column += cells) {
        fill(tile, row, column, Arithmetic.floorLog2(4 * cells));
      }
    }
  }

  /** The top left cell of a square is parsed first, so if it is missing, all the square is. */
  private static void fill(Tile tile, int row, int column, int log2Side) {
    ParsedFrame frame = tile.frame();
    if (!tile.contains(row, column)) {
      return;
    }
    if (frame.blockNumbers[row * frame.miStride + column] == 0) {
      addLost(tile, row, column, BlockSize.of(log2Side, log2Side));
    } else if (log2Side > 2) {
      int half = 1 << (log2Side - 3);
      for (int quarter = 0; quarter < 4; quarter++) {
        fill(tile, row + quarter / 2 * half, column + quarter % 2 * half, log2Side - 1);
      }
    }
  }

  private static void addLost(Tile tile, int row, int column, int size) {
    ParsedFrame frame = tile.frame();
    Block block = tile.newBlock(row, column, size);
    block.lost = true;
    block.skip = true;
    block.lossless = false;
    block.quantiserIndex = 0;
    block.filterDeltas = 0;
    block.bits = 0;
    block.transformsEnd = block.transformsAt;
    block.chromaTxSize = TxSizeParser.ofChroma(frame, size);
    if (!frame.header.isIntra()) {
      block.hasVector = true;
      block.reference0 = Block.LAST;
      block.yMode = Mode.NEARESTMV;
      block.verticalFilter = 0;
      block.horizontalFilter = 0;
    }
    frame.setTxSize(row, column, block.rows, block.columns, TxSize.largestIn(size));
    frame.add(block);
  }
}
