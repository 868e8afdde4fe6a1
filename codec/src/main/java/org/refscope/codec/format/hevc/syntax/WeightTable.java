package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** A slice's explicit prediction weights. */
public final class WeightTable {
  static final WeightTable ABSENT = new WeightTable(new Weight[0][][]);

  /** By list, place in the list, and plane. */
  private final Weight[][][] weights;

  private WeightTable(Weight[][][] weights) {
    this.weights = weights;
  }

  static WeightTable read(BitReader bits, Sps sps, List<ListSyntax> lists) {
    int lumaShift = bits.ue("luma_log2_weight_denom", 7);
    int chromaShift =
        lumaShift
            + (sps.hasChroma()
                ? bits.se("delta_chroma_log2_weight_denom", -lumaShift, 7 - lumaShift)
                : 0);
    Weight[][][] weights = new Weight[2][][];
    for (int list = 0; list < 2; list++) {
      int length = lists.get(list).length();
      boolean[] hasLuma = readFlags(bits, "luma_weight_l" + list + "_flag", length);
      boolean[] hasChroma =
          sps.hasChroma()
              ? readFlags(bits, "chroma_weight_l" + list + "_flag", length)
              : new boolean[length];
      weights[list] = new Weight[length][3];
      for (int i = 0; i < length; i++) {
        weights[list][i][0] =
            hasLuma[i] ? readLuma(bits, sps, list, lumaShift) : neutral(lumaShift);
        for (int plane = 1; plane < 3; plane++) {
          weights[list][i][plane] =
              hasChroma[i] ? readChroma(bits, sps, list, chromaShift) : neutral(chromaShift);
        }
      }
    }
    return new WeightTable(weights);
  }

  /** The weight at a place in a list; neutral for place -1, which stands for an unused list. */
  public Weight of(int list, int index, int plane) {
    return weights.length == 0 || index < 0 ? Weight.NEUTRAL : weights[list][index][plane];
  }

  private static boolean[] readFlags(BitReader bits, String element, int count) {
    boolean[] flags = new boolean[count];
    for (int i = 0; i < count; i++) {
      flags[i] = bits.flag(element);
    }
    return flags;
  }

  private static Weight neutral(int shift) {
    return new Weight(1 << shift, shift, 0);
  }

  private static Weight readLuma(BitReader bits, Sps sps, int list, int shift) {
    int factor = (1 << shift) + bits.se("delta_luma_weight_l" + list, -128, 127);
    int half = 1 << (offsetBits(sps, 0) - 1);
    int offset = bits.se("luma_offset_l" + list, -half, half - 1);
    return new Weight(factor, shift, offset << (sps.format.lumaBits() - offsetBits(sps, 0)));
  }

  private static Weight readChroma(BitReader bits, Sps sps, int list, int shift) {
    int factor = (1 << shift) + bits.se("delta_chroma_weight_l" + list, -128, 127);
    int half = 1 << (offsetBits(sps, 1) - 1);
    // The offset is coded against the one that would keep mid-grey where it is.
    int offset =
        half
            - ((half * factor) >> shift)
            + bits.se("delta_chroma_offset_l" + list, -4 * half, 4 * half - 1);
    return new Weight(
        factor,
        shift,
        Math.max(-half, Math.min(half - 1, offset))
            << (sps.format.chromaBits() - offsetBits(sps, 1)));
  }

  private static int offsetBits(Sps sps, int plane) {
    return sps.uses(RangeTool.PRECISE_OFFSETS) ? sps.format.bits(plane) : 8;
  }
}
