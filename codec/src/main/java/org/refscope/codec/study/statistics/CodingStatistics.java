package org.refscope.codec.study.statistics;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockTerms;

/**
 * Where the bits of a picture or a stream go, and how its area is coded. All of it is measured.
 * Shares are of the area, from 0 to 1. Without block analysis, the parts about blocks are empty.
 *
 * @param subject such as "B126" or "300 pictures"
 * @param bits by kind; they add up to the pictures' size
 * @param types the pictures by type
 * @param modes the share of each mode
 * @param blockSizes the share of each size of prediction block, such as "16x8", largest first
 * @param qps the share of each luma QP
 * @param references the share that predicts from each reference; bi-prediction counts for both
 * @param notes what cannot be known, and why
 * @param terms the codec's own words, such as that for what is called QP here
 */
public record CodingStatistics(
    String subject,
    Map<BitKind, Long> bits,
    List<TypeTotal> types,
    Map<BlockMode, Double> modes,
    Map<String, Double> blockSizes,
    SortedMap<Integer, Double> qps,
    List<ReferenceUse> references,
    List<String> notes,
    BlockTerms terms) {
  /** The pictures of one type: "I", "P", "B", "repeat" or "unknown". */
  public record TypeTotal(String type, int pictures, long bits, OptionalDouble meanQp) {}

  /**
   * One place of a reference list, or one reference name.
   *
   * @param list 0 or 1; 0 for a name
   * @param index the place
   * @param longTerm whether it holds a long-term reference
   * @param picture the picture there; empty for a stream, or if the picture is missing
   * @param label such as "L0[1] P124"
   * @param share how much predicts from it
   */
  public record ReferenceUse(
      int list, int index, boolean longTerm, OptionalInt picture, String label, double share) {}

  public long totalBits() {
    return bits.values().stream().mapToLong(Long::longValue).sum();
  }

  public int pictureCount() {
    return types.stream().mapToInt(TypeTotal::pictures).sum();
  }

  /** The mean luma QP, weighted by area. */
  public OptionalDouble meanQp() {
    double mean = qps.entrySet().stream().mapToDouble(qp -> qp.getKey() * qp.getValue()).sum();
    return qps.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(mean);
  }
}
