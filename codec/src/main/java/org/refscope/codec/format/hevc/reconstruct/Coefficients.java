package org.refscope.codec.format.hevc.reconstruct;

/** The coefficients of one transform block, with the places of those that are not zero. */
final class Coefficients {
  /** The distance between the rows of every array of the transform, whatever the block's size. */
  static final int PITCH = 32;

  /** Column by column. Places that {@link #rowsByColumn} does not name hold stale values. */
  final int[] values = new int[PITCH * PITCH];

  /** A bit for each row that has a coefficient, valid for the {@link #columns}. */
  final int[] rowsByColumn = new int[PITCH];

  /** A bit for each column that has a coefficient. */
  int columns;

  void clear() {
    columns = 0;
  }

  int get(int x, int y) {
    return values[x * PITCH + y];
  }

  void add(int x, int y, int value) {
    int keepsRows = -(columns >>> x & 1);
    rowsByColumn[x] = (rowsByColumn[x] & keepsRows) | 1 << y;
    columns |= 1 << x;
    values[x * PITCH + y] = value;
  }
}
