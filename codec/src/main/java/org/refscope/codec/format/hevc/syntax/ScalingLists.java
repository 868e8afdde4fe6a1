package org.refscope.codec.format.hevc.syntax;

import java.util.Arrays;
import org.refscope.codec.support.bits.BitReader;

/** The weights by which each frequency's quantiser step is scaled. */
public final class ScalingLists {
  public static final int FLAT_WEIGHT = 16;

  private static final int MATRICES = 6;
  private static final int DC = 64;
  private static final int[] SCAN_4X4 = ScanOrder.DIAGONAL.places(2);
  private static final int[] SCAN_8X8 = ScanOrder.DIAGONAL.places(3);

  // The default lists, in coded order.
  private static final int[] DEFAULT_INTRA = {
    16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 17, 16, 17, 16, 17, 18, 17, 18, 18, 17, 18, 21, 19, 20,
    21, 20, 19, 21, 24, 22, 22, 24, 24, 22, 22, 24, 25, 25, 27, 30, 27, 25, 25, 29, 31, 35, 35, 31,
    29, 36, 41, 44, 41, 36, 47, 54, 54, 47, 65, 70, 65, 88, 88, 115
  };
  private static final int[] DEFAULT_INTER = {
    16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 17, 17, 17, 17, 17, 18, 18, 18, 18, 18, 18, 20, 20, 20,
    20, 20, 20, 20, 24, 24, 24, 24, 24, 24, 24, 24, 25, 25, 25, 25, 25, 25, 25, 28, 28, 28, 28, 28,
    28, 33, 33, 33, 33, 33, 41, 41, 41, 41, 54, 54, 54, 71, 71, 91
  };

  static final ScalingLists DEFAULT = new ScalingLists();

  /** By size, then matrix: up to 8×8 weights in rows, and that of the DC coefficient. */
  private final byte[][][] weights = new byte[4][MATRICES][];

  private ScalingLists() {
    for (int size = 0; size < weights.length; size++) {
      for (int matrix = 0; matrix < MATRICES; matrix++) {
        weights[size][matrix] = defaults(size, matrix);
      }
    }
  }

  static ScalingLists read(BitReader bits) {
    ScalingLists lists = new ScalingLists();
    for (int size = 0; size < 4; size++) {
      byte[][] matrices = lists.weights[size];
      int step = size == 3 ? 3 : 1;
      for (int matrix = 0; matrix < MATRICES; matrix++) {
        if (matrix % step != 0) {
          // Chroma blocks of 32×32 have no lists of their own.
          matrices[matrix] = lists.weights[2][matrix];
        } else if (bits.flag("scaling_list_pred_mode_flag")) {
          matrices[matrix] = readMatrix(bits, size);
        } else {
          // A distance of 0 names the default, which is already in place.
          matrices[matrix] =
              matrices[matrix - step * bits.ue("scaling_list_pred_matrix_id_delta", matrix / step)];
        }
      }
    }
    return lists;
  }

  /** The weight of a coefficient; {@code matrix} is the plane, plus 3 for an inter block. */
  public int weight(int log2Size, int matrix, int x, int y) {
    byte[] list = weights[log2Size - 2][matrix];
    if (log2Size <= 3) {
      return list[(y << log2Size) + x] & 0xff;
    }
    int shift = log2Size - 3;
    return list[x + y == 0 ? DC : 8 * (y >> shift) + (x >> shift)] & 0xff;
  }

  private static byte[] readMatrix(BitReader bits, int size) {
    byte[] list = new byte[DC + 1];
    int weight = size > 1 ? bits.se("scaling_list_dc_coef_minus8", -7, 247) + 8 : 8;
    list[DC] = (byte) weight;
    for (int place : size == 0 ? SCAN_4X4 : SCAN_8X8) {
      weight += bits.se("scaling_list_delta_coef", -128, 127);
      list[place] = (byte) weight;
    }
    return list;
  }

  private static byte[] defaults(int size, int matrix) {
    byte[] list = new byte[DC + 1];
    Arrays.fill(list, (byte) FLAT_WEIGHT);
    for (int i = 0; size > 0 && i < SCAN_8X8.length; i++) {
      list[SCAN_8X8[i]] = (byte) (matrix < 3 ? DEFAULT_INTRA[i] : DEFAULT_INTER[i]);
    }
    return list;
  }
}
