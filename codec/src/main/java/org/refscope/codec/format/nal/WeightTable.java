package org.refscope.codec.format.nal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.Weights;
import org.refscope.codec.support.bits.BitReader;

/** A slice's explicit prediction weights, as HEVC and VVC code them. */
public final class WeightTable {
  /**
   * The planes that are weighted.
   *
   * @param format their bit depths
   * @param hasChroma whether chroma has weights
   * @param preciseOffsets whether offsets are coded at the planes' own depth, and not at 8 bits
   */
  public record Planes(FrameFormat format, boolean hasChroma, boolean preciseOffsets) {}

  public static final WeightTable ABSENT = new WeightTable(new Weight[0][][]);

  /** By list, place in the list, and plane. */
  private final Weight[][][] weights;

  private WeightTable(Weight[][][] weights) {
    this.weights = weights;
  }

  /** {@code lengthOf} is asked for each list's number of weights just before they are read. */
  public static WeightTable read(BitReader bits, Planes planes, IntUnaryOperator lengthOf) {
    int lumaShift = bits.ue("luma_log2_weight_denom", 7);
    int chromaShift =
        lumaShift
            + (planes.hasChroma()
                ? bits.se("delta_chroma_log2_weight_denom", -lumaShift, 7 - lumaShift)
                : 0);
    Weight[][][] weights = new Weight[2][][];
    for (int list = 0; list < 2; list++) {
      int length = lengthOf.applyAsInt(list);
      boolean[] hasLuma = readFlags(bits, "luma_weight_l" + list + "_flag", length);
      boolean[] hasChroma =
          planes.hasChroma()
              ? readFlags(bits, "chroma_weight_l" + list + "_flag", length)
              : new boolean[length];
      weights[list] = new Weight[length][3];
      for (int i = 0; i < length; i++) {
        weights[list][i][0] =
            hasLuma[i] ? readLuma(bits, planes, list, lumaShift) : neutral(lumaShift);
        for (int plane = 1; plane < 3; plane++) {
          weights[list][i][plane] =
              hasChroma[i] ? readChroma(bits, planes, list, chromaShift) : neutral(chromaShift);
        }
      }
    }
    return new WeightTable(weights);
  }

  /** The weight at a place in a list; neutral for place -1, which stands for an unused list. */
  public Weight of(int list, int index, int plane) {
    return weights.length == 0 || index < 0 ? Weight.NEUTRAL : weights[list][index][plane];
  }

  /** The weights of a slice with these lists. */
  public List<Weights.Explicit> describe(List<ListDerivation> lists, boolean hasChroma) {
    List<Weights.Explicit> entries = new ArrayList<>();
    for (int list = 0; list < Math.min(lists.size(), weights.length); list++) {
      int count = Math.min(lists.get(list).result().size(), weights[list].length);
      for (int index = 0; index < count; index++) {
        entries.add(
            new Weights.Explicit(
                list,
                index,
                Arrays.stream(weights[list][index])
                    .limit(hasChroma ? 3 : 1)
                    .map(
                        weight ->
                            new Weights.Scale(
                                weight.factor(), 1 << weight.log2Denominator(), weight.offset()))
                    .toList()));
      }
    }
    return entries;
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

  private static Weight readLuma(BitReader bits, Planes planes, int list, int shift) {
    int factor = (1 << shift) + bits.se("delta_luma_weight_l" + list, -128, 127);
    int half = 1 << (offsetBits(planes, 0) - 1);
    int offset = bits.se("luma_offset_l" + list, -half, half - 1);
    return new Weight(factor, shift, offset << (planes.format.lumaBits() - offsetBits(planes, 0)));
  }

  private static Weight readChroma(BitReader bits, Planes planes, int list, int shift) {
    int factor = (1 << shift) + bits.se("delta_chroma_weight_l" + list, -128, 127);
    int half = 1 << (offsetBits(planes, 1) - 1);
    // The offset is coded against the one that would keep mid-grey where it is.
    int offset =
        half
            - ((half * factor) >> shift)
            + bits.se("delta_chroma_offset_l" + list, -4 * half, 4 * half - 1);
    return new Weight(
        factor,
        shift,
        Math.max(-half, Math.min(half - 1, offset))
            << (planes.format.chromaBits() - offsetBits(planes, 1)));
  }

  private static int offsetBits(Planes planes, int plane) {
    return planes.preciseOffsets ? planes.format.bits(plane) : 8;
  }
}
