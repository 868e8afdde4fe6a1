package org.refscope.codec.format.av1.picture;

import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.model.Chroma;

/** One tile of a frame, in cells of 4×4 luma samples. Blocks see no neighbours beyond it. */
public record Tile(ParsedFrame frame, int firstRow, int endRow, int firstColumn, int endColumn) {
  /** Tiles are numbered row by row. */
  public static Tile of(ParsedFrame frame, int number) {
    Tiles tiles = frame.tools.tiles;
    int row = number / tiles.columns();
    int column = number % tiles.columns();
    return new Tile(
        frame,
        tiles.rowStarts().get(row),
        tiles.rowStarts().get(row + 1),
        tiles.columnStarts().get(column),
        tiles.columnStarts().get(column + 1));
  }

  public boolean contains(int row, int column) {
    return column >= firstColumn && column < endColumn && row >= firstRow && row < endRow;
  }

  /** {@link Block#ABSENT} outside the tile, and where no block is parsed yet. */
  public Block blockAt(int row, int column) {
    return contains(row, column) ? frame.blockAt(row, column) : Block.ABSENT;
  }

  /** The frame's {@link ParsedFrame#nextBlock next block}, with all that follows from its place. */
  public Block newBlock(int row, int column, int size) {
    Block block = frame.nextBlock();
    block.reset(row, column, size);
    int sharedRows = block.rows == 1 ? frame.chroma.shiftY(1) : 0;
    int sharedColumns = block.columns == 1 ? frame.chroma.shiftX(1) : 0;
    block.hasChroma =
        frame.chroma != Chroma.MONOCHROME
            && (row & 1) >= sharedRows
            && (column & 1) >= sharedColumns;
    block.hasAbove = row > firstRow;
    block.hasLeft = column > firstColumn;
    block.chromaHasAbove = row - sharedRows > firstRow;
    block.chromaHasLeft = column - sharedColumns > firstColumn;
    return block;
  }

  /** How many of a block's rows lie inside the frame. */
  public int visibleRows(Block block) {
    return Math.min(block.rows, endRow - block.row);
  }

  public int visibleColumns(Block block) {
    return Math.min(block.columns, endColumn - block.column);
  }
}
