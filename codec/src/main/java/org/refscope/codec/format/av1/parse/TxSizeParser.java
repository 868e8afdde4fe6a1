package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.model.BitKind;

/**
 * Reads the sizes of a block's transforms (5.11.15 to 5.11.17). An intra block has one size, and an
 * inter block a tree of them.
 */
final class TxSizeParser {
  private static final Symbol SPLIT = Symbol.flag("txfm_split", BitKind.RESIDUAL_FLAGS);
  private static final Symbol SHALLOW_DEPTH = Symbol.of("tx_depth", BitKind.RESIDUAL_FLAGS, 2);
  private static final Symbol DEPTH = Symbol.of("tx_depth", BitKind.RESIDUAL_FLAGS, 3);
  private static final int MAX_SPLITS = 2;

  private final Cursor cursor;
  private final ParsedFrame frame;

  TxSizeParser(Cursor cursor) {
    this.cursor = cursor;
    frame = cursor.frame;
  }

  /** Chroma has the largest transform that fits, up to 32×32. */
  static int ofChroma(ParsedFrame frame, int blockSize) {
    return TxSize.of(
        Arithmetic.clamp(BlockSize.log2Width(blockSize) - frame.chroma.shiftX(1), 2, 5),
        Arithmetic.clamp(BlockSize.log2Height(blockSize) - frame.chroma.shiftY(1), 2, 5));
  }

  void read() {
    Block block = cursor.block;
    block.chromaTxSize = block.lossless ? TxSize.TX_4X4 : ofChroma(frame, block.size);
    int size = block.lossless ? TxSize.TX_4X4 : TxSize.largestIn(block.size);
    boolean chooses = cursor.tools.selectsTxSize && size != TxSize.TX_4X4;
    if (chooses && block.hasVector && !block.skip) {
      for (int down = 0; down < block.rows; down += TxSize.rows(size)) {
        for (int across = 0; across < block.columns; across += TxSize.columns(size)) {
          readTree(block, block.row + down, block.column + across, size, 0);
        }
      }
      return;
    }
    for (int depth = chooses && !block.hasVector ? readDepth(block, size) : 0; depth > 0; depth--) {
      size = TxSize.split(size);
    }
    frame.setTxSize(block.row, block.column, block.rows, block.columns, size);
  }

  private int readDepth(Block block, int largest) {
    Block above = cursor.above;
    Block left = cursor.left;
    int context =
        Cursor.count(
            block.hasAbove
                && (above.hasVector ? above.columns : columnsAbove(block, block.row, block.column))
                    >= TxSize.columns(largest),
            block.hasLeft
                && (left.hasVector ? left.rows : rowsLeft(block, block.row, block.column))
                    >= TxSize.rows(largest));
    int square = TxSize.squareAround(largest);
    return square == TxSize.TX_8X8
        ? cursor.reader.read(SHALLOW_DEPTH, context)
        : cursor.reader.read(DEPTH, 3 * (square - TxSize.TX_16X16) + context);
  }

  private void readTree(Block block, int row, int column, int size, int depth) {
    if (!cursor.tile.contains(row, column)) {
      return;
    }
    int rows = TxSize.rows(size);
    int columns = TxSize.columns(size);
    if (size == TxSize.TX_4X4
        || depth == MAX_SPLITS
        || !cursor.reader.readFlag(SPLIT, splitContext(block, row, column, size))) {
      frame.setTxSize(row, column, rows, columns, size);
      return;
    }
    int part = TxSize.split(size);
    for (int down = 0; down < rows; down += TxSize.rows(part)) {
      for (int across = 0; across < columns; across += TxSize.columns(part)) {
        readTree(block, row + down, column + across, part, depth + 1);
      }
    }
  }

  private int splitContext(Block block, int row, int column, int size) {
    int root = TxSize.squareAround(TxSize.largestIn(block.size));
    return 6 * (TxSize.TX_64X64 - root)
        + (TxSize.squareAround(size) == root ? 0 : 3)
        + Cursor.count(
            row > cursor.tile.firstRow() && columnsAbove(block, row, column) < TxSize.columns(size),
            column > cursor.tile.firstColumn() && rowsLeft(block, row, column) < TxSize.rows(size));
  }

  /** The width of the transform above a cell. An inter block without any counts as one. */
  private int columnsAbove(Block block, int row, int column) {
    Block neighbour = row == block.row ? frame.blockAt(row - 1, column) : block;
    return neighbour.skip && neighbour.hasVector
        ? neighbour.columns
        : TxSize.columns(frame.txSizeAt(row - 1, column));
  }

  private int rowsLeft(Block block, int row, int column) {
    Block neighbour = column == block.column ? frame.blockAt(row, column - 1) : block;
    return neighbour.skip && neighbour.hasVector
        ? neighbour.rows
        : TxSize.rows(frame.txSizeAt(row, column - 1));
  }
}
