package org.refscope.codec.format.av1.parse;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.av1.syntax.Quantiser;
import org.refscope.codec.support.bits.NumberTables;

/** Turns levels into coefficients (7.12.2, 7.12.3). */
final class Dequantiser {
  private static final Map<String, int[]> STEPS =
      NumberTables.readNamed(Dequantiser.class, "quantiser-steps.txt");

  /** A matrix of this level is flat. */
  private static final int NO_MATRIX = 15;

  private static final int MATRIX_BITS = 5;
  private static final int PRODUCT_MASK = (1 << 24) - 1;

  /**
   * For each level, for luma and then chroma, a matrix for each transform size up to 32×32, in the
   * order of {@link TxSize}. Few streams use them, so they load on demand.
   */
  private static final class Matrices {
    static final byte[] WEIGHTS =
        NumberTables.readBytes(Dequantiser.class, "quantiser-matrices.bin");
    static final int[] PLACES = new int[TxSize.COUNT + 1];

    static {
      for (int size = 0; size < TxSize.COUNT; size++) {
        boolean has = TxSize.squareAround(size) <= TxSize.TX_32X32;
        PLACES[size + 1] = PLACES[size] + (has ? TxSize.width(size) * TxSize.height(size) : 0);
      }
    }

    private Matrices() {}

    static int placeOf(int level, int plane, int size) {
      int coded =
          TxSize.of(Math.min(5, TxSize.log2Width(size)), Math.min(5, TxSize.log2Height(size)));
      return (2 * level + Math.min(plane, 1)) * PLACES[TxSize.COUNT] + PLACES[coded];
    }
  }

  private final Quantiser quantiser;
  private final int[] dcSteps;
  private final int[] acSteps;
  private final int maxCoefficient;
  private int dcStep;
  private int acStep;
  private int shift;
  private int matrixAt;

  Dequantiser(ParsedFrame frame) {
    quantiser = frame.tools.quantiser;
    dcSteps = requireNonNull(STEPS.get("dc/" + frame.bitDepth));
    acSteps = requireNonNull(STEPS.get("ac/" + frame.bitDepth));
    maxCoefficient = (1 << (7 + frame.bitDepth)) - 1;
  }

  void prepare(Block block, TransformBlock transform) {
    int plane = transform.plane;
    dcStep = dcSteps[Arithmetic.clamp(block.quantiserIndex + quantiser.dcDeltas[plane], 0, 255)];
    acStep = acSteps[Arithmetic.clamp(block.quantiserIndex + quantiser.acDeltas[plane], 0, 255)];
    // Halved above 256 samples, and again above 1024.
    shift =
        Math.max(0, (TxSize.log2Width(transform.size) + TxSize.log2Height(transform.size) - 7) / 2);
    boolean weighted =
        quantiser.usesMatrices
            && !block.lossless
            && transform.type < TxType.IDTX
            && quantiser.matrixLevels[plane] < NO_MATRIX;
    matrixAt =
        weighted
            ? Matrices.placeOf(quantiser.matrixLevels[plane], plane, transform.size)
            : Block.NONE;
  }

  /** {@code negative} is 0 or 1. */
  int scale(int position, int level, int negative) {
    int step = position == 0 ? dcStep : acStep;
    if (matrixAt != Block.NONE) {
      step = Arithmetic.round(step * (Matrices.WEIGHTS[matrixAt + position] & 0xff), MATRIX_BITS);
    }
    int magnitude = Math.min((level * step & PRODUCT_MASK) >> shift, maxCoefficient + negative);
    return (magnitude ^ -negative) + negative;
  }
}
