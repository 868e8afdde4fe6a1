package org.refscope.codec.format.av1.motion;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;

/**
 * The vectors that a frame keeps for later ones to project (7.19): one for each 8×8 luma samples,
 * and only those that point into the past.
 */
public final class SavedMotion {
  /** The most frames that a vector is stretched from or to. */
  static final int MAX_DISTANCE = 31;

  private static final int MAX_COMPONENT = (1 << 12) - 1;

  final int rows;
  final int columns;
  final int[] vectors;

  /** How many frames each vector spans; 0 where there is none. */
  final byte[] spans;

  public SavedMotion(ParsedFrame frame) {
    rows = frame.miRows / 2;
    columns = frame.miCols / 2;
    vectors = new int[rows * columns];
    spans = new byte[rows * columns];
    for (int number = 1; number < frame.endNumber(); number++) {
      Block block = frame.blocks[number];
      if (canKeep(frame, block, 1)) {
        keep(frame, block, 1);
      } else if (canKeep(frame, block, 0)) {
        keep(frame, block, 0);
      }
    }
  }

  public long sizeBytes() {
    return (Integer.BYTES + 1L) * vectors.length;
  }

  private static boolean canKeep(ParsedFrame frame, Block block, int list) {
    return block.reference(list) > Block.INTRA
        && frame.distanceTo(block.reference(list)) < 0
        && Math.abs(Mv.x(block.mv(list))) <= MAX_COMPONENT
        && Math.abs(Mv.y(block.mv(list))) <= MAX_COMPONENT;
  }

  /** Of four cells, the one at the bottom right counts. */
  private void keep(ParsedFrame frame, Block block, int list) {
    int span = frame.distanceFrom(block.reference(list));
    if (span <= 0 || span > MAX_DISTANCE) {
      return;
    }
    int left = block.column / 2;
    int right = Math.min(columns, (block.column + block.columns) / 2);
    for (int row = block.row / 2; row < Math.min(rows, (block.row + block.rows) / 2); row++) {
      Arrays.fill(vectors, row * columns + left, row * columns + right, block.mv(list));
      Arrays.fill(spans, row * columns + left, row * columns + right, (byte) span);
    }
  }
}
