package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.format.vp9.syntax.Symbol;

/** Finds each block's segment: coded, or taken from the map of an earlier frame. */
final class SegmentParser {
  private final Cursor cursor;
  private final SymbolReader symbols;
  private final Segmentation segmentation;
  private final byte @Nullable [] earlierMap;

  SegmentParser(Cursor cursor, SymbolReader symbols, byte @Nullable [] earlierMap) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.earlierMap = earlierMap;
    segmentation = cursor.frame.header().segmentation;
  }

  int read() {
    if (!segmentation.enabled) {
      return 0;
    }
    Block block = cursor.block;
    block.segmentPredicted = !segmentation.updatesMap;
    if (segmentation.predictsMap && !cursor.frame.header().isIntra()) {
      block.segmentPredicted =
          symbols.readFlag(
              Symbol.SEGMENT_PREDICTED, predictions(cursor.above) + predictions(cursor.left));
    }
    return block.segmentPredicted ? earlierSegment(block) : symbols.read(Symbol.SEGMENT, 0);
  }

  /** The map for later frames, once all blocks are read; null if this frame sends none. */
  byte @Nullable [] newMap() {
    if (!segmentation.updatesMap) {
      return null;
    }
    ParsedFrame frame = cursor.frame;
    byte[] map = new byte[frame.columns * frame.rows];
    for (int row = 0, at = 0; row < frame.rows; row++) {
      for (int column = 0; column < frame.columns; column++) {
        map[at++] = (byte) frame.blockAt(row, column).segment;
      }
    }
    return map;
  }

  /** The lowest that the earlier map has under the block. */
  private int earlierSegment(Block block) {
    if (earlierMap == null) {
      return 0;
    }
    ParsedFrame frame = cursor.frame;
    int bottom = Math.min(frame.rows, block.row + block.cellsDown());
    int right = Math.min(frame.columns, block.column + block.cellsAcross());
    int lowest = Segmentation.SEGMENTS;
    for (int row = block.row; row < bottom; row++) {
      for (int column = block.column; column < right; column++) {
        lowest = Math.min(lowest, earlierMap[row * frame.columns + column]);
      }
    }
    return lowest;
  }

  private static int predictions(@Nullable Block neighbour) {
    return neighbour != null && neighbour.segmentPredicted ? 1 : 0;
  }
}
