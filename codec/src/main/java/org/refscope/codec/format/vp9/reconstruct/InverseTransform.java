package org.refscope.codec.format.vp9.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.vp9.parse.TransformType;

/** Turns a transform block's coefficients into its residual: first each row, then each column. */
final class InverseTransform {
  /** The bits that the result has behind the point, by transform size. */
  private static final int[] FINAL_SHIFTS = {4, 5, 6, 6};

  /** Row by row, at the block's own width. The caller fills in those that are not zero. */
  final int[] coefficients = new int[32 * 32];

  /** Laid out in the same way. */
  final int[] residual = new int[32 * 32];

  private final int[] line = new int[32];
  private final Adst adst = new Adst();

  /** The one value of all the residual, where the DCT has only its first coefficient. */
  static int flat(int coefficient, int size) {
    int across = Cosines.rounded((long) coefficient * Cosines.COS[16]);
    int down = Cosines.rounded((long) across * Cosines.COS[16]);
    return (down + (1 << (FINAL_SHIFTS[size] - 1))) >> FINAL_SHIFTS[size];
  }

  /** Only the first {@code rows} have coefficients. They are all zero again afterwards. */
  void apply(int size, int type, int rows) {
    int side = 4 << size;
    for (int row = 0; row < rows; row++) {
      transformLine(size, (type & TransformType.ADST_ACROSS) != 0, row * side, 1);
      System.arraycopy(line, 0, coefficients, row * side, side);
    }
    int shift = FINAL_SHIFTS[size];
    for (int column = 0; column < side; column++) {
      transformLine(size, (type & TransformType.ADST_DOWN) != 0, column, side);
      for (int row = 0; row < side; row++) {
        residual[row * side + column] = (line[row] + (1 << (shift - 1))) >> shift;
      }
    }
    Arrays.fill(coefficients, 0, rows * side, 0);
  }

  /** The Walsh-Hadamard transform of 4x4, which loses nothing. */
  void applyLossless() {
    for (int i = 0; i < 16; i++) {
      // This undoes the smallest quantiser step, which is 4.
      residual[i] = coefficients[i] >> 2;
      coefficients[i] = 0;
    }
    for (int row = 0; row < 4; row++) {
      hadamard(4 * row, 1);
    }
    for (int column = 0; column < 4; column++) {
      hadamard(column, 4);
    }
  }

  private void hadamard(int at, int step) {
    int sum = residual[at] + residual[at + step];
    int difference = residual[at + 2 * step] - residual[at + 3 * step];
    int half = (sum - difference) >> 1;
    int second = half - residual[at + 3 * step];
    int third = half - residual[at + step];
    residual[at] = sum - second;
    residual[at + step] = second;
    residual[at + 2 * step] = third;
    residual[at + 3 * step] = difference + third;
  }

  private void transformLine(int size, boolean sine, int at, int step) {
    if (sine) {
      switch (size) {
        case 0 -> Adst.of4(coefficients, at, step, line);
        case 1 -> adst.of8(coefficients, at, step, line);
        default -> adst.of16(coefficients, at, step, line);
      }
    } else {
      switch (size) {
        case 0 -> Dct.of4(coefficients, at, step, line);
        case 1 -> Dct.of8(coefficients, at, step, line);
        case 2 -> Dct.of16(coefficients, at, step, line);
        default -> Dct.of32(coefficients, at, step, line);
      }
    }
  }
}
