package org.refscope.codec.format.av1.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.trace.SyntaxTrace;

/** Where the parsers of one tile are, and what they share. */
final class Cursor {
  final Tile tile;
  final ParsedFrame frame;
  final FrameHeader header;
  final SequenceHeader sequence;
  final CodingTools tools;
  final SymbolReader reader;
  final @Nullable SyntaxTrace trace;

  Block block = Block.ABSENT;

  /** The neighbours of its top left cell, or {@link Block#ABSENT}. */
  Block above = Block.ABSENT;

  Block left = Block.ABSENT;

  /** Null except in the block that is being explained. */
  @Nullable Derivation derivation;

  Cursor(Tile tile, SymbolReader reader, @Nullable SyntaxTrace trace) {
    this.tile = tile;
    this.reader = reader;
    this.trace = trace;
    frame = tile.frame();
    header = frame.header;
    sequence = header.sequence;
    tools = frame.tools;
  }

  void moveTo(int row, int column, int size) {
    block = tile.newBlock(row, column, size);
    above = block.hasAbove ? frame.blockAt(row - 1, column) : Block.ABSENT;
    left = block.hasLeft ? frame.blockAt(row, column - 1) : Block.ABSENT;
  }

  /** Whether the block's segment has a feature. */
  boolean hasFeature(int feature) {
    return tools.segmentation.has(block.segment, feature);
  }

  /** How many of two conditions hold: the context of many flags. */
  static int count(boolean first, boolean second) {
    return (first ? 1 : 0) + (second ? 1 : 0);
  }
}
