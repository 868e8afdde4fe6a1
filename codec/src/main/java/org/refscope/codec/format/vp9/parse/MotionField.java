package org.refscope.codec.format.vp9.parse;

/** The references and vectors of each cell of a frame, as candidates for the next frame. */
public final class MotionField {
  /** Two entries for each cell, row by row. */
  private final byte[] references;

  private final int[] vectors;
  private final int columns;

  MotionField(ParsedFrame frame) {
    columns = frame.columns;
    references = new byte[2 * columns * frame.rows];
    vectors = new int[references.length];
    for (int row = 0, at = 0; row < frame.rows; row++) {
      for (int column = 0; column < columns; column++, at += 2) {
        Block block = frame.blockAt(row, column);
        references[at] = (byte) block.firstReference;
        references[at + 1] = (byte) block.secondReference;
        vectors[at] = block.vector(0);
        vectors[at + 1] = block.vector(1);
      }
    }
  }

  int reference(int row, int column, int which) {
    return references[2 * (row * columns + column) + which];
  }

  int vector(int row, int column, int which) {
    return vectors[2 * (row * columns + column) + which];
  }

  long sizeBytes() {
    return (long) references.length * (1 + Integer.BYTES);
  }
}
