package org.refscope.codec.format.vp9.parse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads a tile's superblocks, and splits each into blocks. From the first fault on, it covers the
 * rest of the tile with blocks that conceal the loss.
 */
final class TileParser {
  private static final int LOG2_SUPERBLOCK = 6;
  private static final int LOG2_CELL = 3;

  /** The values of partition. */
  private static final int WHOLE = 0;

  private static final int HORIZONTAL = 1;
  private static final int VERTICAL = 2;
  private static final int SPLIT = 3;

  private static final Element MARKER = new Element("marker_bit", BitKind.FRAMING);

  private final Cursor cursor;
  private final ParsedFrame frame;
  private final SymbolReader symbols;
  private final ModeParser modes;
  private final ResidualParser residual;
  private final @Nullable Derivation derivation;
  private final Symbol partition;

  private int tile;
  private int bitsBeforeBlock;
  private boolean lost;
  private @Nullable String fault;

  TileParser(
      Cursor cursor, SymbolReader symbols, ModeParser modes, @Nullable Derivation derivation) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.modes = modes;
    this.derivation = derivation;
    frame = cursor.frame;
    residual = new ResidualParser(frame, symbols);
    partition = frame.header().isIntra() ? Symbol.KEY_PARTITION : Symbol.PARTITION;
  }

  /** Returns the tile's fault, if it has one. */
  Optional<String> read(int number, byte[] data, int from, int to) {
    tile = number;
    lost = false;
    fault = null;
    bitsBeforeBlock = 0;
    BoolReader bools = symbols.bools;
    bools.start(data, from, to);
    SyntaxTrace trace = symbols.trace;
    if (trace != null) {
      trace.beginData(0, 8 * (to - from), bools::position);
    }
    if (from == to || bools.read(BoolReader.EVEN)) {
      lost = true;
      fault = "tile " + tile + (from == to ? " is empty" : ": marker_bit is 1");
    }
    symbols.note(MARKER, 0);
    readSuperblocks();
    if (!lost && bools.unreadBytes() > 0) {
      fault =
          "tile "
              + tile
              + " has "
              + bools.unreadBytes()
              + " bytes left after its last block, so it is damaged somewhere";
    }
    if (trace != null && fault == null) {
      trace.endData();
    }
    return Optional.ofNullable(fault);
  }

  void conceal(int number) {
    tile = number;
    lost = true;
    readSuperblocks();
  }

  /** Whether the latest tile lacks its last blocks. */
  boolean isLost() {
    return lost;
  }

  private void readSuperblocks() {
    Area area = frame.header().tiles.superblocksOf(tile);
    cursor.tileStart = 8 * area.x();
    cursor.tileEnd = Math.min(frame.columns, 8 * area.right());
    for (int row = area.y(); row < area.bottom(); row++) {
      residual.beginRow();
      for (int column = area.x(); column < area.right(); column++) {
        int firstBlock = frame.blockCount();
        readSquare(8 * row, 8 * column, LOG2_SUPERBLOCK);
        frame.endSuperblock(row * frame.superblocksAcross() + column, firstBlock);
      }
    }
  }

  private void readSquare(int row, int column, int log2Size) {
    int half = (1 << (log2Size - LOG2_CELL)) >> 1;
    int split = lost ? WHOLE : readPartition(row, column, log2Size, half);
    int log2Width = split == VERTICAL || split == SPLIT ? log2Size - 1 : log2Size;
    int log2Height = split == HORIZONTAL || split == SPLIT ? log2Size - 1 : log2Size;
    // The parts of a single cell are one block.
    int height = half == 0 || log2Height == log2Size ? 0 : half;
    int width = half == 0 || log2Width == log2Size ? 0 : half;
    for (int down = 0; down <= height && row + down < frame.rows; down += Math.max(1, height)) {
      for (int across = 0;
          across <= width && column + across < frame.columns;
          across += Math.max(1, width)) {
        if (split == SPLIT && half > 0) {
          readSquare(row + down, column + across, log2Size - 1);
        } else {
          readBlock(frame.addBlock(row + down, column + across, log2Width, log2Height));
        }
      }
    }
  }

  /** A square whose second half lies outside the frame must be cut there, or split. */
  private int readPartition(int row, int column, int log2Size, int half) {
    Block above = cursor.blockAt(row - 1, column);
    Block left = cursor.blockAt(row, column - 1);
    int context =
        4 * (log2Size - LOG2_CELL)
            + (left != null && left.log2Height < log2Size ? 2 : 0)
            + (above != null && above.log2Width < log2Size ? 1 : 0);
    boolean hasLowerHalf = row + half < frame.rows;
    boolean hasRightHalf = column + half < frame.columns;
    try {
      if (hasLowerHalf && hasRightHalf) {
        return symbols.read(partition, context);
      }
      int split = SPLIT;
      if (hasLowerHalf || hasRightHalf) {
        int cut = hasRightHalf ? HORIZONTAL : VERTICAL;
        split = symbols.readNode(partition, context, cut) ? SPLIT : cut;
        symbols.note(partition.element, split);
      }
      symbols.count(partition, context, split);
      return split;
    } catch (StreamException broken) {
      fail(row, column, broken);
      return WHOLE;
    }
  }

  private void readBlock(Block block) {
    block.tile = tile;
    block.tileStart = cursor.tileStart;
    cursor.moveTo(block);
    boolean wanted = derivation != null && derivation.isIn(block);
    cursor.derivation = wanted ? derivation : null;
    if (!lost) {
      try {
        modes.read();
        residual.read(block);
      } catch (StreamException broken) {
        fail(block.row, block.column, broken);
      }
    }
    block.lost = lost;
    if (lost) {
      modes.conceal();
    }
    int usedBits = symbols.bools.usedBits();
    block.bits = lost ? 0 : usedBits - bitsBeforeBlock;
    bitsBeforeBlock = usedBits;
    if (symbols.trace != null) {
      symbols.trace.endBlock(wanted);
    }
  }

  private void fail(int row, int column, StreamException broken) {
    lost = true;
    fault = "tile " + tile + ", block at (" + 8 * column + ", " + 8 * row + "): " + broken.reason();
  }
}
