package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.format.vp9.reconstruct.ButterflyKernels.OUTPUTS;
import static org.refscope.codec.format.vp9.reconstruct.ButterflyKernels.PITCH;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.parse.TransformType;

/** Turns a transform block's coefficients into its residual: first each row, then each column. */
final class InverseTransform {
  /** The bits that the result has behind the point, by transform size. */
  private static final int[] FINAL_SHIFTS = {4, 5, 6, 6};

  /**
   * No value on the way is four times the sum of the coefficients' magnitudes. So below this sum,
   * the products fit the 32 bits of a vector's lane.
   */
  private static final long VECTOR_LIMIT = 1 << (Integer.SIZE - 1 - Cosines.BITS - 2);

  private static final int[] BLANK = new int[OUTPUTS];
  private static final ButterflyKernels SCALAR = new ScalarButterflyKernels();

  /** The coefficients come in column by column, and the residual goes out row by row. */
  private final int[] work = new int[ButterflyKernels.WORK_SIZE];

  /** How many bits the residual has behind the point. */
  private int fractionBits;

  private final int[] line = new int[16];
  private final Adst adst = new Adst();

  /** The coefficients that are not zero lie in these first columns and rows. */
  private int columns;

  private int rows;
  private long magnitudes;

  /** The one value of all the residual, where the DCT has only its first coefficient. */
  static int flat(int coefficient, int size) {
    int across = Cosines.rounded((long) coefficient * Cosines.COS[16]);
    int down = Cosines.rounded((long) across * Cosines.COS[16]);
    return (down + (1 << (FINAL_SHIFTS[size] - 1))) >> FINAL_SHIFTS[size];
  }

  /** Those that are not put are zero. */
  void put(int column, int row, int coefficient) {
    work[column * PITCH + row] = coefficient;
    columns = Math.max(columns, column + 1);
    rows = Math.max(rows, row + 1);
    magnitudes += Math.abs((long) coefficient);
  }

  void apply(int size, int type, @Nullable ButterflyKernels vector) {
    int side = 4 << size;
    ButterflyKernels kernels = vector != null && magnitudes < VECTOR_LIMIT ? vector : SCALAR;
    pass(kernels, size, (type & TransformType.ADST_ACROSS) != 0, columns, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < side; column++) {
        work[row * PITCH + column] = work[OUTPUTS + column * PITCH + row];
      }
    }
    pass(kernels, size, (type & TransformType.ADST_DOWN) != 0, rows, side);
    fractionBits = FINAL_SHIFTS[size];
    forgetCoefficients();
  }

  /** The Walsh-Hadamard transform of 4x4, which loses nothing. */
  void applyLossless() {
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 4; column++) {
        // This undoes the smallest quantiser step, which is 4.
        work[OUTPUTS + row * PITCH + column] = work[column * PITCH + row] >> 2;
      }
      hadamard(OUTPUTS + row * PITCH, 1);
    }
    for (int column = 0; column < 4; column++) {
      hadamard(OUTPUTS + column, PITCH);
    }
    fractionBits = 0;
    forgetCoefficients();
  }

  int residualAt(int x, int y) {
    return (work[OUTPUTS + y * PITCH + x] + (1 << fractionBits >> 1)) >> fractionBits;
  }

  private void pass(ButterflyKernels kernels, int size, boolean sine, int inputs, int lanes) {
    if (!sine) {
      kernels.run(Dct.butterfliesOf(size, inputs), work, lanes);
      return;
    }
    int side = 4 << size;
    System.arraycopy(BLANK, 0, work, inputs * PITCH, (side - inputs) * PITCH);
    for (int lane = 0; lane < lanes; lane++) {
      switch (size) {
        case 0 -> Adst.of4(work, lane, PITCH, line);
        case 1 -> adst.of8(work, lane, PITCH, line);
        default -> adst.of16(work, lane, PITCH, line);
      }
      for (int output = 0; output < side; output++) {
        work[OUTPUTS + output * PITCH + lane] = line[output];
      }
    }
  }

  private void forgetCoefficients() {
    int used = Math.max(columns, rows) * PITCH;
    // A copy is quicker than a fill.
    System.arraycopy(BLANK, 0, work, 0, used);
    columns = 0;
    rows = 0;
    magnitudes = 0;
  }

  private void hadamard(int at, int step) {
    int sum = work[at] + work[at + step];
    int difference = work[at + 2 * step] - work[at + 3 * step];
    int half = (sum - difference) >> 1;
    int second = half - work[at + 3 * step];
    int third = half - work[at + step];
    work[at] = sum - second;
    work[at + step] = second;
    work[at + 2 * step] = third;
    work[at + 3 * step] = difference + third;
  }
}
