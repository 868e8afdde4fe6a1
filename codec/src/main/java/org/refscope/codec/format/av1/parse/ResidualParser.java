package org.refscope.codec.format.av1.parse;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;

/**
 * Visits a block's transform blocks in coded order (5.11.34): in squares of 64 luma samples, and
 * within each square plane by plane.
 */
final class ResidualParser {
  private static final int SQUARE_CELLS = 16;

  private final Cursor cursor;
  private final ParsedFrame frame;
  private final LevelContexts[] contexts;
  private final CoefficientParser coefficients;
  private final TransformBlock transform = new TransformBlock();

  ResidualParser(Cursor cursor) {
    this.cursor = cursor;
    frame = cursor.frame;
    contexts = new LevelContexts[frame.chroma.planeCount()];
    Arrays.setAll(contexts, plane -> new LevelContexts(cursor.tile, plane));
    coefficients = new CoefficientParser(cursor);
  }

  void beginRow() {
    for (LevelContexts ofPlane : contexts) {
      ofPlane.clearLeft();
    }
  }

  void read() {
    Block block = cursor.block;
    int planes = block.hasChroma ? 3 : 1;
    for (int plane = 0; block.skip && plane < planes; plane++) {
      contexts[plane].clear(block);
    }
    block.transformsAt = frame.dataSize();
    if (!block.skip || !block.hasVector) {
      int endRow = block.row + cursor.tile.visibleRows(block);
      int endColumn = block.column + cursor.tile.visibleColumns(block);
      for (int row = block.row; row < endRow; row += SQUARE_CELLS) {
        for (int column = block.column; column < endColumn; column += SQUARE_CELLS) {
          for (int plane = 0; plane < planes; plane++) {
            readSquare(
                plane,
                row,
                column,
                Math.min(endRow, row + SQUARE_CELLS),
                Math.min(endColumn, column + SQUARE_CELLS));
          }
        }
      }
    }
    block.transformsEnd = frame.dataSize();
  }

  private void readSquare(int plane, int row, int column, int endRow, int endColumn) {
    Block block = cursor.block;
    if (plane == 0 && block.hasVector && !block.lossless) {
      readTree(row, column, TxSize.largestIn(block.size));
      return;
    }
    int size = plane == 0 ? frame.txSizeAt(row, column) : block.chromaTxSize;
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    for (int y = row >> shiftY; y < endRow >> shiftY; y += TxSize.rows(size)) {
      for (int x = column >> shiftX; x < endColumn >> shiftX; x += TxSize.columns(size)) {
        readTransform(plane, y, x, size);
      }
    }
  }

  private void readTree(int row, int column, int size) {
    if (!cursor.tile.contains(row, column)) {
      return;
    }
    if (frame.txSizeAt(row, column) == size) {
      readTransform(0, row, column, size);
      return;
    }
    int part = TxSize.split(size);
    for (int down = 0; down < TxSize.rows(size); down += TxSize.rows(part)) {
      for (int across = 0; across < TxSize.columns(size); across += TxSize.columns(part)) {
        readTree(row + down, column + across, part);
      }
    }
  }

  /** The place counts 4 samples of the plane. */
  private void readTransform(int plane, int row, int column, int size) {
    transform.plane = plane;
    transform.x = 4 * column;
    transform.y = 4 * row;
    transform.size = size;
    transform.type = TxType.DCT_DCT;
    transform.count = 0;
    transform.usedRows = 1;
    transform.usedColumns = 1;
    boolean stored = !cursor.block.skip && coefficients.read(transform, contexts[plane]);
    if (!stored && !cursor.block.hasVector) {
      int at = frame.allocate(TransformBlock.HEADER_INTS);
      transform.store(frame.data, at);
    }
  }
}
