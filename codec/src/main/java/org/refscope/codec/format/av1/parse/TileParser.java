package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** Walks a tile's superblocks, and splits each into blocks (5.11.2, 5.11.4). */
final class TileParser {
  private static final int NONE = 0;
  private static final int HORZ = 1;
  private static final int VERT = 2;
  private static final int SPLIT = 3;
  private static final int HORZ_A = 4;
  private static final int HORZ_B = 5;
  private static final int VERT_A = 6;
  private static final int VERT_B = 7;
  private static final int HORZ_4 = 8;
  private static final int VERT_4 = 9;

  private static final Element PARTITION =
      Element.choice(
          "partition",
          BitKind.MODES,
          "NONE",
          "HORZ",
          "VERT",
          "SPLIT",
          "HORZ_A",
          "HORZ_B",
          "VERT_A",
          "VERT_B",
          "HORZ_4",
          "VERT_4");

  /** By the side of the square, from 8 to 128. */
  private static final Symbol[] PARTITIONS = {
    Symbol.of(PARTITION, 4),
    Symbol.of(PARTITION, 10),
    Symbol.of(PARTITION, 10).sibling("partition", 4),
    Symbol.of(PARTITION, 10).sibling("partition", 8),
    Symbol.of(PARTITION, 8)
  };

  private static final Element SPLIT_OR_HORZ =
      Element.choice("split_or_horz", BitKind.MODES, "HORZ", "SPLIT");
  private static final Element SPLIT_OR_VERT =
      Element.choice("split_or_vert", BitKind.MODES, "VERT", "SPLIT");

  /** The partitions that cut the upper half of a square, and those that cut the left half. */
  private static final int[] CUTTING_TOP = {VERT, SPLIT, HORZ_A, VERT_A, VERT_B, VERT_4};

  private static final int[] CUTTING_LEFT = {HORZ, SPLIT, HORZ_A, HORZ_B, VERT_A, HORZ_4};

  /** A block within a square: where it starts, and how often each side of the square is halved. */
  private record Piece(
      int quartersDown, int quartersAcross, int heightHalvings, int widthHalvings) {}

  /** By partition, in coded order. SPLIT gives squares, which are partitioned in turn. */
  private static final Piece[][] PIECES = {
    {new Piece(0, 0, 0, 0)},
    {new Piece(0, 0, 1, 0), new Piece(2, 0, 1, 0)},
    {new Piece(0, 0, 0, 1), new Piece(0, 2, 0, 1)},
    {},
    {new Piece(0, 0, 1, 1), new Piece(0, 2, 1, 1), new Piece(2, 0, 1, 0)},
    {new Piece(0, 0, 1, 0), new Piece(2, 0, 1, 1), new Piece(2, 2, 1, 1)},
    {new Piece(0, 0, 1, 1), new Piece(2, 0, 1, 1), new Piece(0, 2, 0, 1)},
    {new Piece(0, 0, 0, 1), new Piece(0, 2, 1, 1), new Piece(2, 2, 1, 1)},
    {new Piece(0, 0, 2, 0), new Piece(1, 0, 2, 0), new Piece(2, 0, 2, 0), new Piece(3, 0, 2, 0)},
    {new Piece(0, 0, 0, 2), new Piece(0, 1, 0, 2), new Piece(0, 2, 0, 2), new Piece(0, 3, 0, 2)}
  };

  private final Tile tile;
  private final SymbolReader reader;
  private final BlockParser blocks;
  private final RestorationParser restoration;
  private int latestRow;
  private int latestColumn;

  TileParser(Cursor cursor, BlockParser blocks) {
    this.blocks = blocks;
    tile = cursor.tile;
    reader = cursor.reader;
    restoration = new RestorationParser(cursor);
  }

  void parse() {
    int cells = tile.frame().superblockCells;
    for (int row = tile.firstRow(); row < tile.endRow(); row += cells) {
      blocks.beginRow();
      for (int column = tile.firstColumn(); column < tile.endColumn(); column += cells) {
        latestRow = row;
        latestColumn = column;
        blocks.beginSuperblock();
        restoration.read(row, column);
        parseSquare(row, column, Arithmetic.floorLog2(4 * cells));
      }
    }
  }

  /** Of the block or square that was begun last, in luma samples. */
  String position() {
    return "(" + 4 * latestColumn + ", " + 4 * latestRow + ")";
  }

  private void parseSquare(int row, int column, int log2Side) {
    if (!tile.contains(row, column)) {
      return;
    }
    latestRow = row;
    latestColumn = column;
    int partition = log2Side == 2 ? NONE : readPartition(row, column, log2Side);
    int half = 1 << log2Side >> 3;
    if (partition == SPLIT) {
      for (int quarter = 0; quarter < 4; quarter++) {
        parseSquare(row + quarter / 2 * half, column + quarter % 2 * half, log2Side - 1);
      }
      return;
    }
    for (Piece piece : PIECES[partition]) {
      int pieceRow = row + piece.quartersDown * half / 2;
      int pieceColumn = column + piece.quartersAcross * half / 2;
      if (tile.contains(pieceRow, pieceColumn)) {
        latestRow = pieceRow;
        latestColumn = pieceColumn;
        blocks.parse(
            pieceRow,
            pieceColumn,
            BlockSize.of(log2Side - piece.widthHalvings, log2Side - piece.heightHalvings));
      }
    }
  }

  private int readPartition(int row, int column, int log2Side) {
    int cells = 1 << (log2Side - 2);
    boolean hasLowerHalf = row + cells / 2 < tile.endRow();
    boolean hasRightHalf = column + cells / 2 < tile.endColumn();
    boolean finerAbove = row > tile.firstRow() && tile.blockAt(row - 1, column).columns < cells;
    boolean finerLeft = column > tile.firstColumn() && tile.blockAt(row, column - 1).rows < cells;
    int context = (finerLeft ? 2 : 0) + (finerAbove ? 1 : 0);
    Symbol symbol = PARTITIONS[log2Side - 3];
    if (hasLowerHalf && hasRightHalf) {
      return reader.read(symbol, context);
    }
    if (hasRightHalf) {
      return reader.readFlag(SPLIT_OR_HORZ, chanceOf(CUTTING_TOP, symbol, context)) ? SPLIT : HORZ;
    }
    if (hasLowerHalf) {
      return reader.readFlag(SPLIT_OR_VERT, chanceOf(CUTTING_LEFT, symbol, context)) ? SPLIT : VERT;
    }
    return SPLIT;
  }

  private int chanceOf(int[] partitions, Symbol symbol, int context) {
    int sum = 0;
    for (int partition : partitions) {
      sum += partition < symbol.values() ? reader.probabilityOf(symbol, context, partition) : 0;
    }
    return sum;
  }
}
