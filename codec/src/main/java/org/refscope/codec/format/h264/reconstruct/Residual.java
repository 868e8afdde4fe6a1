package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.syntax.Sps;

/** One plane of one macroblock's residual: scales the levels, and adds them to the prediction. */
final class Residual implements ResidualSource {
  /** No direction in which a lossless residual accumulates. */
  static final int UNDIRECTED = -1;

  private final int[] values = new int[256];

  /** A bit for each block that has coefficients, and for each that has any but DC. */
  private int coded;

  private int detailed;
  private int size;
  private boolean lossless;

  /** The coefficients of subsampled Cb and Cr are interleaved. */
  @Override
  public int load(MacroblockMap map, int mb, int from, Target target, Quantiser quantiser) {
    int type = map.types[mb];
    int end = map.coefficientEnd(mb);
    int[] coefficients = map.coefficients();
    coded = 0;
    detailed = 0;
    size = target.lumaLike && MbType.is(type, MbType.TRANSFORM_8X8) ? 8 : 4;
    if (from == end || (target.lumaLike && (coefficients[from] >> 8 & 3) != target.codedPlane)) {
      return from;
    }
    Sps sps = quantiser.pps.sps;
    boolean intra = MbType.is(type, MbType.INTRA);
    lossless = sps.isLossless(map.qps[mb]);
    int qp =
        Quantiser.qpOf(target.codedPlane, map.qps[mb], quantiser.pps)
            + sps.qpOffset(target.codedPlane);
    int[] scales = quantiser.scales(size, target.plane, intra, qp);
    boolean separateDc = !target.lumaLike || MbType.is(type, MbType.INTRA_16X16);
    int shift = size == 8 ? 6 : 4;
    boolean hasDc = false;
    int next = from;
    for (; next < end; next++) {
      if ((coefficients[next] >> 8 & 3) != target.codedPlane) {
        if (target.lumaLike) {
          break;
        }
        continue;
      }
      int place = coefficients[next] & 255;
      int level = coefficients[next] >> MacroblockMap.LEVEL_SHIFT;
      int position = place & (scales.length - 1);
      boolean raw = lossless || (separateDc && position == 0);
      values[place] = raw ? level : (level * scales[position] + (1 << (shift - 1))) >> shift;
      hasDc |= position == 0;
      coded |= 1 << (place >> shift);
      detailed |= Math.min(position, 1) << (place >> shift);
    }
    if (separateDc && !lossless && hasDc) {
      // 8.5.11.2: the 2x4 transform of 4:2:2 has another gain.
      boolean tall = target.height > target.width;
      scaleDc(target, tall ? quantiser.scales(4, target.plane, intra, qp + 3)[0] : scales[0]);
    }
    return target.lumaLike ? next : from;
  }

  @Override
  public boolean isEmpty(Target target) {
    return coded == 0;
  }

  @Override
  public void addBlock(Target target, int position, int direction) {
    int block = size == 8 ? MacroblockMap.quadrantOf(position) : position;
    if ((coded >> block & 1) == 0) {
      return;
    }
    int from = block * size * size;
    int at = target.at + (position & 12) * target.stride + 4 * (position & 3);
    if (lossless) {
      addLossless(target, 4 * (position & 3), position & 12, size, size, direction);
    } else if ((detailed >> block & 1) == 0) {
      InverseTransform.addDc(values, from, size, target.samples, at, target.stride, target.max);
    } else if (size == 8) {
      InverseTransform.add8x8(values, from, target.samples, at, target.stride, target.max);
    } else {
      InverseTransform.add4x4(values, from, target.samples, at, target.stride, target.max);
    }
  }

  @Override
  public void addAll(Target target, int direction) {
    if (lossless && coded != 0) {
      addLossless(target, 0, 0, target.width, target.height, direction);
      return;
    }
    for (int rest = coded; rest != 0; rest &= rest - 1) {
      int block = Integer.numberOfTrailingZeros(rest);
      addBlock(target, size == 8 ? MacroblockMap.cornerOf(block) : block, direction);
    }
  }

  // 8.5.10 and 8.5.11
  private void scaleDc(Target target, int scale) {
    int columns = target.width / 4;
    int rows = target.height / 4;
    InverseTransform.hadamardOfDc(values, 0, columns, rows);
    for (int y = 0; y < rows; y++) {
      for (int block = 4 * y; block < 4 * y + columns; block++) {
        int scaled = values[16 * block] * scale;
        values[16 * block] = rows == 2 ? scaled >> 5 : (scaled + 32) >> 6;
        coded |= values[16 * block] != 0 ? 1 << block : 0;
      }
    }
  }

  // 8.5.15: under vertical or horizontal prediction, each value is a step from the one before.
  private void addLossless(Target target, int left, int top, int width, int height, int direction) {
    boolean vertical = direction == WholeBlockIntra.VERTICAL;
    boolean accumulates = vertical || direction == WholeBlockIntra.HORIZONTAL;
    for (int line = 0; line < (vertical ? width : height); line++) {
      int sum = 0;
      for (int step = 0; step < (vertical ? height : width); step++) {
        int x = left + (vertical ? line : step);
        int y = top + (vertical ? step : line);
        int place = (y / size * (16 / size) + x / size) * size * size + y % size * size + x % size;
        sum = values[place] + (accumulates ? sum : 0);
        values[place] = 0;
        int at = target.at + y * target.stride + x;
        target.samples[at] = (char) Pixels.clip(target.samples[at] + sum, target.max);
      }
    }
  }
}
