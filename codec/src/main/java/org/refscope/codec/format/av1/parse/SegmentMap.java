package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.Segmentation;

/** The segment of each cell of a frame. */
public final class SegmentMap {
  private final int rows;
  private final int columns;
  private final byte[] segments;

  SegmentMap(ParsedFrame frame) {
    rows = frame.miRows;
    columns = frame.miCols;
    segments = new byte[rows * columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        segments[row * columns + column] = (byte) frame.blockAt(row, column).segment;
      }
    }
  }

  boolean fits(ParsedFrame frame) {
    return rows == frame.miRows && columns == frame.miCols;
  }

  /** What a block inherits: the lowest segment under it. */
  int lowestUnder(Block block) {
    int lowest = Segmentation.SEGMENTS - 1;
    for (int row = block.row; row < Math.min(rows, block.row + block.rows); row++) {
      for (int column = block.column;
          column < Math.min(columns, block.column + block.columns);
          column++) {
        lowest = Math.min(lowest, segments[row * columns + column]);
      }
    }
    return lowest;
  }

  long sizeBytes() {
    return segments.length;
  }
}
