package org.refscope.codec.format.av1.picture;

import org.refscope.codec.model.Area;

/**
 * A cursor over the transform blocks in {@link ParsedFrame#data}. An intra block has a record for
 * each of them, and an inter block only for those with coefficients:
 *
 * <pre>
 * | y/4: 16 | x/4: 16 |
 * | last row: 5 | last column: 5 | count: 11 | type: 4 | size: 5 | plane: 2 |
 * | dequantised value: 22 | position: 10 |      count times
 * </pre>
 */
public final class TransformBlock {
  public static final int HEADER_INTS = 2;

  /** A larger transform has coefficients only in its first 32 rows and columns. */
  public static final int MAX_CODED_SIDE = 32;

  private static final int POSITION_BITS = 10;

  public int plane;

  /** In samples of its plane. */
  public int x;

  public int y;

  /** A {@link TxSize}. */
  public int size;

  /** A {@link TxType}. */
  public int type;

  /** How many coefficients are not zero, and the rows and columns that hold them. */
  public int count;

  public int usedRows;
  public int usedColumns;

  private int coefficientsAt;

  /** A position counts in rows as wide as the transform, or as {@link #MAX_CODED_SIDE}. */
  public static int packCoefficient(int position, int value) {
    return value << POSITION_BITS | position;
  }

  /** Writes the header before the coefficients. */
  public void store(int[] data, int at) {
    data[at] = y << 14 | x >> 2;
    data[at + 1] =
        (usedRows - 1) << 27
            | (usedColumns - 1) << 22
            | count << 11
            | type << 7
            | size << 2
            | plane;
  }

  /** Moves to a record, and returns the place of the next. */
  public int load(int[] data, int at) {
    x = (data[at] & 0xffff) << 2;
    y = data[at] >>> 16 << 2;
    int fields = data[at + 1];
    plane = fields & 3;
    size = fields >> 2 & 31;
    type = fields >> 7 & 15;
    count = fields >> 11 & 2047;
    usedColumns = (fields >> 22 & 31) + 1;
    usedRows = (fields >>> 27) + 1;
    coefficientsAt = at + HEADER_INTS;
    return coefficientsAt + count;
  }

  public Area area() {
    return new Area(x, y, TxSize.width(size), TxSize.height(size));
  }

  public boolean hasOnlyDc() {
    return usedRows == 1 && usedColumns == 1;
  }

  public int firstValue(int[] data) {
    return data[coefficientsAt] >> POSITION_BITS;
  }

  /** Puts each coefficient at its position. */
  public void scatter(int[] data, int[] coefficients) {
    for (int at = coefficientsAt; at < coefficientsAt + count; at++) {
      coefficients[data[at] & ((1 << POSITION_BITS) - 1)] = data[at] >> POSITION_BITS;
    }
  }
}
