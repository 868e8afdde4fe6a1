package org.refscope.codec.format.h264.svc.reconstruct;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.reconstruct.InverseTransform;
import org.refscope.codec.format.h264.reconstruct.Quantiser;
import org.refscope.codec.format.h264.svc.parse.ParsedLayer;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.SliceHeader;

/**
 * One macroblock's coefficients, summed over the layers that refine them (G.8.5.1, G.8.5.2). Places
 * are the parser's: 256 for each plane, then 16 for each 4x4 block or 64 for each quadrant.
 */
final class SummedCoefficients {
  /** Table G-6: eight times the ratio of two step sizes, by the difference of their QPs. */
  private static final int[] LEVEL_SCALES = {8, 9, 10, 11, 13, 14};

  /** Where each plane's places end; a 4:2:0 chroma plane has blocks 0, 1, 4 and 5. */
  private static final int[] PLANE_LENGTHS = {256, 96, 96};

  /** sTCoeff. Chroma DC values are still to be transformed. */
  final int[] scaled = new int[3 * 256];

  /** tCoeffLevel. */
  private final int[] levels = new int[3 * 256];

  private final int[] qps = new int[3];
  private final Map<Pps, Quantiser> quantisers = new HashMap<>();
  private boolean empty = true;

  /** Sums a macroblock up to the last of {@code layers}; false if none gives it a coefficient. */
  boolean sum(List<ParsedLayer> layers, int mb) {
    int first = layers.size() - 1;
    while (first > 0
        && (!layers.get(first).codes(mb)
            || MbType.is(layers.get(first).map().types[mb], MbType.REFINES))) {
      first--;
    }
    if (!empty) {
      Arrays.fill(scaled, 0);
      Arrays.fill(levels, 0);
      empty = true;
    }
    for (ParsedLayer layer : layers.subList(first, layers.size())) {
      if (layer.codes(mb)) {
        SliceHeader slice = layer.map().slice(mb).header;
        refine(layer.map(), mb, slice.pps, slice.layer.predictsLevels);
      }
    }
    ParsedLayer top = layers.get(layers.size() - 1);
    // The top layer's chroma offsets hold even for a macroblock that it leaves out (G.8.1.5.6).
    if (top.predictsLevels() && !top.codes(mb)) {
      refine(top.map(), mb, top.header().pps, true);
    }
    return !empty;
  }

  /** Whether any level is left, once the layers have been summed. */
  boolean hasLevels() {
    return !empty && Arrays.stream(levels).anyMatch(level -> level != 0);
  }

  private void refine(MacroblockMap map, int mb, Pps pps, boolean predictsLevels) {
    for (int plane = 0; plane < 3; plane++) {
      int qp = Quantiser.qpOf(plane, map.qps[mb], pps);
      if (predictsLevels && !empty) {
        rescaleLevels(plane, qps[plane] - qp);
      }
      qps[plane] = qp;
    }
    if (!empty) {
      Arrays.fill(predictsLevels ? scaled : levels, 0);
    }
    int[] coded = map.coefficients();
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      levels[coded[i] & MacroblockMap.PLACE_MASK] += coded[i] >> MacroblockMap.LEVEL_SHIFT;
      empty = false;
    }
    if (!empty && (predictsLevels || map.coefficientEnd(mb) > map.coefficientStart(mb))) {
      Quantiser quantiser = quantisers.computeIfAbsent(pps, Quantiser::new);
      for (int plane = 0; plane < 3; plane++) {
        scale(plane, map.types[mb], quantiser);
      }
    }
  }

  // G.8.5.2; the 54 keeps the difference positive, and the shift by 12 takes it out again.
  private void rescaleLevels(int plane, int qpDifference) {
    long scale = (long) LEVEL_SCALES[(qpDifference + 54) % 6] << ((qpDifference + 54) / 6);
    for (int place = 256 * plane; place < 256 * plane + PLANE_LENGTHS[plane]; place++) {
      levels[place] = (int) ((levels[place] * scale) >> 12);
    }
  }

  private void scale(int plane, int type, Quantiser quantiser) {
    boolean large = plane == 0 && MbType.is(type, MbType.TRANSFORM_8X8);
    boolean lumaDc = plane == 0 && MbType.is(type, MbType.INTRA_16X16);
    int[] scales =
        quantiser.scales(large ? 8 : 4, plane, MbType.is(type, MbType.INTRA), qps[plane]);
    int shift = large ? 6 : 4;
    for (int place = 256 * plane; place < 256 * plane + PLANE_LENGTHS[plane]; place++) {
      int level = levels[place];
      int position = place & (scales.length - 1);
      if (level != 0 && position == 0 && (lumaDc || plane > 0)) {
        scaled[place] += lumaDc ? level : level * scales[0];
      } else if (level != 0) {
        scaled[place] += (level * scales[position] + (1 << (shift - 1))) >> shift;
      }
    }
    // An Intra_16x16 macroblock is refined only by its levels, so nothing was here before.
    if (lumaDc) {
      InverseTransform.hadamardOfDc(scaled, 0, 4, 4);
      for (int place = 0; place < 256; place += 16) {
        scaled[place] = (scaled[place] * scales[0] + 32) >> 6;
      }
    }
  }
}
