package org.refscope.codec.format.av1.filter;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Plane;

/** Gives CDEF the blocks of one plane, with the samples outside the frame marked as absent. */
final class CdefPlane {
  /** How far the taps reach. */
  private static final int MARGIN = 2;

  private static final int PADDED_STRIDE = 8 + 2 * MARGIN;

  private final Plane source;
  private final Plane target;
  private final int columns;
  private final int rows;
  private final CdefBlock block;
  private final short[] padded = new short[PADDED_STRIDE * PADDED_STRIDE];

  /** The plane has that many columns and rows of blocks. */
  CdefPlane(Plane source, Plane target, int columns, int rows, CdefBlock block) {
    this.source = source;
    this.target = target;
    this.columns = columns;
    this.rows = rows;
    this.block = block;
  }

  /** The blocks of a row must come from left to right. */
  void filter(int row, int column, int primary, int secondary, int direction) {
    if (primary == 0 && secondary == 0) {
      return;
    }
    short[] samples = source.samples;
    int stride = source.stride;
    int to = row * block.height * stride + column * block.width;
    int from = to;
    if (row == 0 || column == 0 || row == rows - 1 || column == columns - 1) {
      pad(column * block.width, row * block.height);
      samples = padded;
      stride = PADDED_STRIDE;
      from = MARGIN * PADDED_STRIDE + MARGIN;
    }
    block.aim(primary, secondary, direction, stride);
    block.filter(samples, from, target.samples, to, target.stride);
  }

  private void pad(int x, int y) {
    Arrays.fill(padded, block.absent());
    int left = Math.max(0, x - MARGIN);
    int right = Math.min(columns * block.width, x + 8 + MARGIN);
    int bottom = Math.min(rows * block.height, y + block.height + MARGIN);
    for (int row = Math.max(0, y - MARGIN); row < bottom; row++) {
      int to = (row - y + MARGIN) * PADDED_STRIDE + left - x + MARGIN;
      System.arraycopy(source.samples, row * source.stride + left, padded, to, right - left);
    }
  }
}
