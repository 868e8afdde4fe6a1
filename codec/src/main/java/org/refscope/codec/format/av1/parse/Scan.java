package org.refscope.codec.format.av1.parse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;

/**
 * The order of a transform block's coefficients (5.11.41), with all that each position means for
 * its contexts. Levels are kept in a grid with a margin, so that neighbours need no test.
 */
final class Scan {
  /** The row length of that grid. */
  static final int STRIDE = TransformBlock.MAX_CODED_SIDE + 4;

  private static final int BOTH_WAYS = 0;
  private static final int HORIZONTAL = 1;
  private static final int VERTICAL = 2;
  private static final int FIRST_ONE_WAY_CONTEXT = 26;

  private static final Scan[] ALL =
      IntStream.range(0, 3 * TxSize.COUNT)
          .mapToObj(i -> new Scan(i / 3, i % 3))
          .toArray(Scan[]::new);

  /**
   * {@code | first coeff_br context: 4 | first coeff_base context: 6 | row: 5 | column: 5 | cell:
   * 11 |}
   */
  final int[] steps;

  /** Of the part that can have coefficients. */
  final int log2Width;

  final int log2Height;

  /** Whether both directions are transformed, or neither is. */
  final boolean twoDimensional;

  /** In the grid: the neighbours that count besides the next one across and the next one down. */
  final int third;

  final int fourth;
  final int fifth;

  private Scan(int txSize, int direction) {
    log2Width = Math.min(5, TxSize.log2Width(txSize));
    log2Height = Math.min(5, TxSize.log2Height(txSize));
    twoDimensional = direction == BOTH_WAYS;
    int along = direction == HORIZONTAL ? 1 : STRIDE;
    third = twoDimensional ? STRIDE + 1 : 2 * along;
    fourth = twoDimensional ? 2 : 3 * along;
    fifth = twoDimensional ? 2 * STRIDE : 4 * along;
    int width = 1 << log2Width;
    int height = 1 << log2Height;
    boolean exists = twoDimensional || TxSize.squareAround(txSize) < TxSize.TX_32X32;
    steps = new int[exists ? width * height : 0];
    if (twoDimensional) {
      fillDiagonally(txSize, width, height);
    } else {
      Arrays.setAll(
          steps,
          i ->
              direction == VERTICAL
                  ? oneWayStep(i / width, i % width, i / width)
                  : oneWayStep(i % height, i / height, i / height));
    }
  }

  static Scan of(int txSize, int txType) {
    int direction =
        txType < TxType.V_DCT
            ? BOTH_WAYS
            : (txType - TxType.V_DCT) % 2 == 0 ? VERTICAL : HORIZONTAL;
    return ALL[3 * txSize + direction];
  }

  static int cell(int step) {
    return step & 2047;
  }

  static int column(int step) {
    return step >> 11 & 31;
  }

  static int row(int step) {
    return step >> 16 & 31;
  }

  static int baseContext(int step) {
    return step >> 21 & 63;
  }

  static int rangeContext(int step) {
    return step >> 27;
  }

  /** A square zigzags; in a rectangle all diagonals run the same way. */
  private void fillDiagonally(int txSize, int width, int height) {
    int shape = TxSize.log2Width(txSize) - TxSize.log2Height(txSize);
    int count = 0;
    for (int diagonal = 0; diagonal < width + height - 1; diagonal++) {
      boolean downwards = width == height ? diagonal % 2 == 1 : width < height;
      int top = Math.max(0, diagonal - width + 1);
      int bottom = Math.min(diagonal, height - 1);
      for (int i = 0; i <= bottom - top; i++) {
        int row = downwards ? top + i : bottom - i;
        int column = diagonal - row;
        steps[count++] =
            step(row, column, baseContextAt(shape, row, column), row < 2 && column < 2);
      }
    }
  }

  /** {@code shape} is negative for a tall transform, and positive for a wide one. */
  private static int baseContextAt(int shape, int row, int column) {
    if (row + column == 0) {
      return 0;
    }
    if ((shape < 0 && row < 2) || (shape > 0 && column < 2)) {
      return shape < 0 ? 11 : 16;
    }
    return row + column < 2 ? 1 : row + column < 4 ? 6 : 21;
  }

  private static int oneWayStep(int row, int column, int frequency) {
    return step(row, column, FIRST_ONE_WAY_CONTEXT + 5 * Math.min(frequency, 2), frequency == 0);
  }

  private static int step(int row, int column, int baseContext, boolean isLowFrequency) {
    int rangeContext = row + column == 0 ? 0 : isLowFrequency ? 7 : 14;
    return rangeContext << 27
        | baseContext << 21
        | row << 16
        | column << 11
        | (row * STRIDE + column);
  }
}
