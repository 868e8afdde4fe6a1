package org.refscope.codec.format.av1.transform;

import static org.refscope.codec.format.av1.transform.Butterflies.clamp;
import static org.refscope.codec.format.av1.transform.LineTransform.FRACTION_BITS;
import static org.refscope.codec.format.av1.transform.LineTransform.HALF;
import static org.refscope.codec.format.av1.transform.LineTransform.PITCH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.transform.LineTransform.Outputs;

/**
 * The two-dimensional inverse transform (7.13.3): all rows at once, and then all columns at once.
 * Rows and columns of zeros cost nothing. An instance serves one thread.
 */
public final class InverseTransform {

  /** Of a longer line, only this many coefficients are coded. */
  private static final int MAX_CODED = 32;

  private static final int ROOT_OF_HALF = 2896;

  private static final int DCT = 0;
  private static final int ADST = 1;
  private static final int FLIPPED_ADST = 2;
  private static final int IDENTITY = 3;

  /** By transform type, from DCT_DCT to H_FLIPADST: DCT, ADST, flipped ADST or identity. */
  private static final int[] COLUMN_KINDS = kinds("DADAFDFAFIDIAIFI");

  private static final int[] ROW_KINDS = kinds("DDAADFFFAIIDIAIF");

  /** Transform_Row_Shift, by the base-2 logarithm of the number of samples. */
  private static final int[] ROW_SHIFTS = {0, 0, 0, 0, 0, 0, 1, 1, 2, 1, 2, 1, 2};

  /** By kind, length and number of inputs. Threads may race to fill it, as each is immutable. */
  private static final @Nullable LineTransform[][][] LINES =
      new LineTransform[IDENTITY + 1][7][MAX_CODED + 1];

  private final int rowMax;
  private final int columnMax;
  private final @Nullable TransformKernels vector;
  private final int[] rowWork = new int[LineTransform.WORK_SIZE];
  private final Residual residual;

  /** For a picture with that many luma samples, which count towards the use of vector kernels. */
  public InverseTransform(int bitDepth, long lumaSamples) {
    this(bitDepth, Contenders.TRANSFORMS.forPicture(lumaSamples));
  }

  InverseTransform(int bitDepth, @Nullable TransformKernels vector) {
    this.vector = vector;
    residual = new Residual(vector);
    rowMax = (1 << (bitDepth + 7)) - 1;
    columnMax = (1 << Math.max(bitDepth + 5, 15)) - 1;
  }

  /**
   * Transforms a block, flips it if its type says so, and leaves all its coefficients zero. The
   * result is good until the next block.
   *
   * @param coefficients row by row, at most 32 to a row
   * @param type the standard's number, from 0 for DCT_DCT to 15 for H_FLIPADST
   * @param columns how many of the first columns may have coefficients other than zero
   * @param rows the same for rows
   */
  public Residual apply(
      int[] coefficients, int log2Width, int log2Height, int type, int columns, int rows) {
    int width = 1 << log2Width;
    boolean oblong = Math.abs(log2Width - log2Height) == 1;
    takeCoefficients(coefficients, Math.min(width, MAX_CODED), columns, rows, oblong);

    LineTransform across = line(ROW_KINDS[type], log2Width, columns);
    across.run(rowWork, rows, rowMax, vector);
    int mirror = ROW_KINDS[type] == FLIPPED_ADST ? width - 1 : 0;
    transpose(across.outputs(), width, rows, mirror, ROW_SHIFTS[log2Width + log2Height]);

    LineTransform down = line(COLUMN_KINDS[type], log2Height, rows);
    down.run(residual.work, width, columnMax, vector);
    return residual.layOut(
        down.outputs(), width, 1 << log2Height, COLUMN_KINDS[type] == FLIPPED_ADST);
  }

  /** As {@link #apply}, for a lossless block. */
  public Residual applyLossless(int[] coefficients) {
    WalshHadamard.apply(coefficients, residual.work);
    return residual.layOut(Outputs.IN_ORDER, WalshHadamard.SIDE, WalshHadamard.SIDE, false);
  }

  /** As {@link #apply}, for a DCT_DCT block that has only its first coefficient. */
  public Residual applyFlat(int dc, int log2Width, int log2Height) {
    int scaled = Math.abs(log2Width - log2Height) == 1 ? timesRootOfHalf(dc) : dc;
    int row = Arithmetic.round(timesRootOfHalf(scaled), ROW_SHIFTS[log2Width + log2Height]);
    Arrays.fill(residual.work, 0, 1 << log2Width, timesRootOfHalf(clamp(row, columnMax)));
    return residual.layOut(Outputs.ALL_ALIKE, 1 << log2Width, 1 << log2Height, false);
  }

  /** Each row of coefficients becomes a lane. */
  private void takeCoefficients(
      int[] coefficients, int pitch, int columns, int rows, boolean oblong) {
    int[] work = rowWork;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int value = coefficients[row * pitch + column];
        coefficients[row * pitch + column] = 0;
        work[column * PITCH + row] = oblong ? timesRootOfHalf(value) : value;
      }
    }
  }

  /** Each column of the transformed rows becomes a lane. */
  private void transpose(Outputs across, int width, int rows, int mirror, int shift) {
    int[] from = rowWork;
    int[] to = residual.work;
    int max = columnMax;
    for (int x = 0; x < width; x++) {
      int place = across.places()[x ^ mirror];
      int sign = across.signs()[x ^ mirror];
      for (int row = 0; row < rows; row++) {
        to[row * PITCH + x] = clamp(Arithmetic.round(sign * from[place + row], shift), max);
      }
    }
  }

  private static LineTransform line(int kind, int log2Length, int inputs) {
    LineTransform line = LINES[kind][log2Length][inputs];
    if (line == null) {
      line =
          switch (kind) {
            case DCT -> Dct.of(log2Length, inputs);
            case ADST, FLIPPED_ADST -> Adst.of(log2Length, inputs);
            default -> new Identity(log2Length, inputs);
          };
      LINES[kind][log2Length][inputs] = line;
    }
    return line;
  }

  private static int timesRootOfHalf(int value) {
    return (value * ROOT_OF_HALF + HALF) >> FRACTION_BITS;
  }

  private static int[] kinds(String initials) {
    return initials.chars().map("DAFI"::indexOf).toArray();
  }
}
