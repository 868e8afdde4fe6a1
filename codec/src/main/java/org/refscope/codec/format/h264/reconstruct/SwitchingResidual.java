package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;

/**
 * The residual of SP and SI macroblocks (8.6). The prediction is transformed and quantised too, so
 * that different predictions can lead to the very same samples.
 */
final class SwitchingResidual {
  /** The matrix A of equation 8-417, by class of position. */
  private static final int[] GAINS = {16, 25, 20};

  private final int[] levels = new int[256];
  private final int[] values = new int[256];
  private int[] levelScales = new int[0];
  private int[] outputScales = new int[0];
  private int qs;
  private boolean switching;

  /** Takes a macroblock's levels of the target's plane. */
  void load(MacroblockMap map, int mb, Target target, Quantiser quantiser) {
    SliceHeader header = map.slice(mb).header;
    Arrays.fill(levels, 0);
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      int coefficient = map.coefficients()[i];
      if ((coefficient >> 8 & 3) == target.codedPlane) {
        levels[coefficient & 255] = coefficient >> MacroblockMap.LEVEL_SHIFT;
      }
    }
    qs = Math.max(0, Quantiser.qpOf(target.codedPlane, header.sliceQs, header.pps));
    levelScales =
        quantiser.scales(
            4,
            target.plane,
            false,
            Math.max(0, Quantiser.qpOf(target.codedPlane, map.qps[mb], header.pps)));
    outputScales = quantiser.scales(4, target.plane, false, qs);
    switching = header.spForSwitch || header.type == SliceType.SI;
  }

  /** Replaces the prediction of one luma block by its decoded samples. */
  void replaceBlock(Target target, int position) {
    requantise(target, position, 0);
    write(target, position);
  }

  void replaceAll(Target target) {
    if (target.lumaLike) {
      for (int position = 0; position < 16; position++) {
        replaceBlock(target, position);
      }
      return;
    }
    int[] blocks = {0, 1, 4, 5};
    for (int position : blocks) {
      requantise(target, position, 1);
    }
    InverseTransform.hadamardOfDc(values, 0, 2, 2);
    for (int position : blocks) {
      values[16 * position] = combine(16 * position, 1);
    }
    InverseTransform.hadamardOfDc(values, 0, 2, 2);
    for (int position : blocks) {
      // Also in a switching picture, or it would not match the picture that it stands in for.
      values[16 * position] = (values[16 * position] * outputScales[0]) >> 5;
      write(target, position);
    }
  }

  private void requantise(Target target, int position, int first) {
    int from = 16 * position;
    int at = target.at + (position & 12) * target.stride + 4 * (position & 3);
    for (int i = 0; i < 16; i++) {
      values[from + i] = target.samples[at + (i >> 2) * target.stride + (i & 3)];
    }
    ForwardTransform.apply(values, from);
    for (int i = first; i < 16; i++) {
      values[from + i] = (combine(from + i, 0) * outputScales[i] + 8) >> 4;
    }
  }

  /** The level at QS of prediction plus residual; chroma DC has one more bit of gain. */
  private int combine(int place, int extraShift) {
    int position = place & 15;
    int residual =
        switching
            ? 0
            : (levels[place] * levelScales[position] * GAINS[Quantiser.class4x4(position)])
                >> (10 - extraShift);
    int sum = values[place] + residual;
    int shift = 15 + extraShift + qs / 6;
    int level =
        Integer.signum(sum)
            * ((Math.abs(sum) * Quantiser.forwardScale(qs, position) + (1 << (shift - 1)))
                >> shift);
    return switching ? level + levels[place] : level;
  }

  private void write(Target target, int position) {
    int at = target.at + (position & 12) * target.stride + 4 * (position & 3);
    Pixels.fill(target.samples, at, target.stride, 4, 4, 0);
    InverseTransform.add4x4(values, 16 * position, target.samples, at, target.stride, target.max);
  }
}
