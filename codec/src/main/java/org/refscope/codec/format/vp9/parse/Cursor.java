package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;

/** The block that is being read, and the neighbours that choose its contexts. */
final class Cursor {
  final ParsedFrame frame;

  /** The tile's columns, in cells. Blocks of other tile columns are not available. */
  int tileStart;

  int tileEnd;

  Block block = new Block();
  @Nullable Block above;
  @Nullable Block left;

  /** Set while the block is the one that is to be explained. */
  @Nullable Derivation derivation;

  Cursor(ParsedFrame frame) {
    this.frame = frame;
  }

  void moveTo(Block next) {
    block = next;
    above = blockAt(next.row - 1, next.column);
    left = blockAt(next.row, next.column - 1);
  }

  /** Null outside the frame or the tile column. */
  @Nullable Block blockAt(int row, int column) {
    boolean available = row >= 0 && row < frame.rows && column >= tileStart && column < tileEnd;
    return available ? frame.blockAt(row, column) : null;
  }
}
