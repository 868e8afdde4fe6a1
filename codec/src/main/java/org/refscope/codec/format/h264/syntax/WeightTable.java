package org.refscope.codec.format.h264.syntax;

import java.util.Arrays;
import org.refscope.codec.support.bits.BitReader;

/** The explicit weights of a slice (7.3.3.2). */
public final class WeightTable {
  private static final int PLANES = 3;
  private static final int MAX_REFERENCES = 32;

  private final int[] log2Denominators = new int[PLANES];
  private final int[] weights = new int[2 * MAX_REFERENCES * PLANES];
  private final int[] offsets = new int[weights.length];

  WeightTable(BitReader bits, boolean hasChroma, int list0Length, int list1Length) {
    log2Denominators[0] = bits.ue("luma_log2_weight_denom", 7);
    Arrays.fill(
        log2Denominators, 1, PLANES, hasChroma ? bits.ue("chroma_log2_weight_denom", 7) : 0);
    for (int list = 0; list < 2; list++) {
      for (int index = 0; index < (list == 0 ? list0Length : list1Length); index++) {
        readEntry(bits, bits.flag("luma_weight_flag"), list, index, 0);
        boolean chroma = hasChroma && bits.flag("chroma_weight_flag");
        readEntry(bits, chroma, list, index, 1);
        readEntry(bits, chroma, list, index, 2);
      }
    }
  }

  public int log2Denominator(int plane) {
    return log2Denominators[plane];
  }

  public int weight(int list, int index, int plane) {
    return weights[at(list, index, plane)];
  }

  /** The offset at 8 bits. */
  public int offset(int list, int index, int plane) {
    return offsets[at(list, index, plane)];
  }

  private void readEntry(BitReader bits, boolean present, int list, int index, int plane) {
    int at = at(list, index, plane);
    weights[at] =
        present
            ? bits.se(plane == 0 ? "luma_weight" : "chroma_weight", -128, 128)
            : 1 << log2Denominators[plane];
    offsets[at] = present ? bits.se(plane == 0 ? "luma_offset" : "chroma_offset", -128, 127) : 0;
  }

  private static int at(int list, int index, int plane) {
    return (list * MAX_REFERENCES + index) * PLANES + plane;
  }
}
