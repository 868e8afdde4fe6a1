package org.refscope.codec.format.h264.reconstruct;

import static org.refscope.codec.support.simd.Lanes.EACH;
import static org.refscope.codec.support.simd.Lanes.TOPS;

import java.util.Arrays;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;

/**
 * The fast twin of {@link Residual} for an 8-bit 4:2:0 frame, except for intra luma. It transforms
 * four rows or columns at once, in the lanes of signed longs (see {@link Quads}).
 */
final class PackedResidual {
  /** No coefficient gains more than 2.25 times, so up to this sum of sizes no lane overflows. */
  private static final int MAX_TOTAL = 14_000;

  private static final int PLANE_WORDS = 64;

  /** By plane and block, its columns, with a row in each lane. An 8x8 block has two halves. */
  private final long[] columns = new long[3 * PLANE_WORDS];

  /** The rows of one block. An 8x8 block has its left half, and then its right. */
  private final long[] rows = new long[16];

  /** Four for each plane; luma has none. */
  private final int[] chromaDc = new int[12];

  private final MacroblockMap map;
  private final Target[] planes;

  /** Sixteen bits for each plane, one for each block with coefficients other than chroma DC. */
  private long coded;

  /** The sum of the sizes of the scaled coefficients. */
  private int total;

  PackedResidual(MacroblockMap map, Target[] planes) {
    this.map = map;
    this.planes = planes;
  }

  /**
   * Adds an inter macroblock's residual to the frame; returns false, having done nothing, if it is
   * too large.
   */
  boolean add(int mb, Quantiser quantiser) {
    if (map.coefficientStart(mb) == map.coefficientEnd(mb)) {
      return true;
    }
    boolean large = MbType.is(map.types[mb], MbType.TRANSFORM_8X8);
    coded = 0;
    total = 0;
    int next = loadLuma(mb, quantiser.scales(large ? 8 : 4, 0, false, map.qps[mb]), large ? 3 : 2);
    if (!loadRest(mb, next, quantiser)) {
      return false;
    }
    addLuma(planes[0], large);
    for (int plane = 1; plane < 3 && next < map.coefficientEnd(mb); plane++) {
      addChroma(planes[plane]);
    }
    return true;
  }

  /**
   * Takes up the coefficients from {@code from} on for {@link #addChroma}, unless they are too
   * large.
   */
  boolean loadChromaAlone(int mb, int from, Quantiser quantiser) {
    coded = 0;
    total = 0;
    return loadRest(mb, from, quantiser);
  }

  private boolean loadRest(int mb, int from, Quantiser quantiser) {
    boolean intra = MbType.is(map.types[mb], MbType.INTRA);
    int end = map.coefficientEnd(mb);
    for (int plane = 1; plane < 3 && from < end; plane++) {
      int qp = Quantiser.qpOf(plane, map.qps[mb], quantiser.pps);
      loadChroma(plane, from, end, quantiser.scales(4, plane, intra, qp));
    }
    if (total > MAX_TOTAL) {
      Arrays.fill(columns, 0);
      Arrays.fill(chromaDc, 0);
    }
    return total <= MAX_TOTAL;
  }

  /** Returns the index of the first chroma coefficient. */
  private int loadLuma(int mb, int[] scales, int log2Size) {
    int[] coefficients = map.coefficients();
    int shift = 2 * log2Size;
    int next = map.coefficientStart(mb);
    for (int end = map.coefficientEnd(mb); next < end; next++) {
      int place = coefficients[next] & MacroblockMap.PLACE_MASK;
      if (place >= 256) {
        break;
      }
      int level = coefficients[next] >> MacroblockMap.LEVEL_SHIFT;
      put(
          place,
          log2Size,
          (level * scales[place & (scales.length - 1)] + (1 << shift >> 1)) >> shift);
      coded |= 1L << (place >> shift);
    }
    return next;
  }

  private void loadChroma(int plane, int from, int end, int[] scales) {
    int[] coefficients = map.coefficients();
    for (int next = from; next < end; next++) {
      int place = coefficients[next] & MacroblockMap.PLACE_MASK;
      int level = coefficients[next] >> MacroblockMap.LEVEL_SHIFT;
      if (place >> 8 != plane) {
        continue;
      }
      if ((place & 15) == 0) {
        chromaDc[4 * plane + (place >> 5 & 2) + (place >> 4 & 1)] = level * scales[0];
        count((level * scales[0]) >> 5);
      } else {
        put(place, 2, (level * scales[place & 15] + 8) >> 4);
        coded |= 1L << (place >> 4);
      }
    }
  }

  private void put(int place, int log2Size, int value) {
    int word = (place >> (log2Size + 2) << log2Size) + (place & ((1 << log2Size) - 1));
    columns[word] += (long) value << (16 * (place >> log2Size & 3));
    count(value);
  }

  private void count(int value) {
    total += Math.min(Math.abs(value), MAX_TOTAL + 1);
  }

  private void addLuma(Target luma, boolean large) {
    int stride = luma.frameStride;
    for (int rest = (int) coded & 0xffff; rest != 0; rest &= rest - 1) {
      int block = Integer.numberOfTrailingZeros(rest);
      if (large) {
        add8x8(
            16 * block,
            luma.bytes,
            luma.frameAt + 8 * ((block >> 1) * stride + (block & 1)),
            stride);
      } else {
        add4x4(
            4 * block, luma.bytes, luma.frameAt + (block & 12) * stride + 4 * (block & 3), stride);
      }
    }
  }

  // 8.5.11
  void addChroma(Target target) {
    int first = 4 * target.plane;
    int upperSum = chromaDc[first] + chromaDc[first + 1];
    int upperDifference = chromaDc[first] - chromaDc[first + 1];
    int lowerSum = chromaDc[first + 2] + chromaDc[first + 3];
    int lowerDifference = chromaDc[first + 2] - chromaDc[first + 3];
    chromaDc[first] = upperSum + lowerSum;
    chromaDc[first + 1] = upperDifference + lowerDifference;
    chromaDc[first + 2] = upperSum - lowerSum;
    chromaDc[first + 3] = upperDifference - lowerDifference;
    int stride = target.frameStride;
    for (int i = 0; i < 4; i++) {
      int dc = chromaDc[first + i] >> 5;
      chromaDc[first + i] = 0;
      int block = 16 * target.plane + 2 * (i & 2) + (i & 1);
      int at = target.frameAt + 2 * (i & 2) * stride + 4 * (i & 1);
      if ((coded >> block & 1) != 0) {
        columns[4 * block] += dc;
        add4x4(4 * block, target.bytes, at, stride);
      } else if (dc != 0) {
        for (int y = 0; y < 4; y++) {
          addRow(dc * EACH, target.bytes, at + y * stride);
        }
      }
    }
  }

  private void add4x4(int from, byte[] samples, int at, int stride) {
    pass4(columns, from);
    takeRows(from, 0);
    pass4(rows, 0);
    for (int y = 0; y < 4; y++) {
      addRow(rows[y], samples, at + y * stride);
    }
  }

  private void add8x8(int from, byte[] samples, int at, int stride) {
    for (int top = 0; top < 8; top += 4) {
      pass8(columns, from + 2 * top);
      takeRows(from + 2 * top, top);
      takeRows(from + 2 * top + 4, 8 + top);
    }
    pass8(rows, 0);
    pass8(rows, 8);
    for (int y = 0; y < 8; y++) {
      addRow(rows[y], samples, at + y * stride);
      addRow(rows[8 + y], samples, at + y * stride + 4);
    }
  }

  /** Turns four columns into rows, in the order of {@link Quads#loadRow}, and zeroes them. */
  private void takeRows(int from, int to) {
    long[] in = columns;
    long upperLeft = Quads.lowHalves(in[from] + TOPS, in[from + 1] + TOPS);
    long lowerLeft = Quads.highHalves(in[from] + TOPS, in[from + 1] + TOPS);
    long upperRight = Quads.lowHalves(in[from + 2] + TOPS, in[from + 3] + TOPS);
    long lowerRight = Quads.highHalves(in[from + 2] + TOPS, in[from + 3] + TOPS);
    in[from] = 0;
    in[from + 1] = 0;
    in[from + 2] = 0;
    in[from + 3] = 0;
    rows[to] = Quads.evenLanes(upperLeft, upperRight) - TOPS;
    rows[to + 1] = Quads.oddLanes(upperLeft, upperRight) - TOPS;
    rows[to + 2] = Quads.evenLanes(lowerLeft, lowerRight) - TOPS;
    rows[to + 3] = Quads.oddLanes(lowerLeft, lowerRight) - TOPS;
  }

  private static void addRow(long residual, byte[] samples, int at) {
    long sums = Quads.loadRow(samples, at) + Quads.shiftRight(residual + 32 * EACH, 6);
    Quads.storeRow(samples, at, Quads.toSamples(sums));
  }

  private static void pass4(long[] v, int at) {
    long even0 = v[at] + v[at + 2];
    long even1 = v[at] - v[at + 2];
    long odd0 = v[at + 1] + half(v[at + 3]);
    long odd1 = half(v[at + 1]) - v[at + 3];
    butterfly(v, at, at + 3, even0, odd0);
    butterfly(v, at + 1, at + 2, even1, odd1);
  }

  private static void pass8(long[] v, int at) {
    long d1 = v[at + 1];
    long d3 = v[at + 3];
    long d5 = v[at + 5];
    long d7 = v[at + 7];
    long e1 = d5 - d3 - d7 - half(d7);
    long e3 = d1 + d7 - d3 - half(d3);
    long e5 = d7 - d1 + d5 + half(d5);
    long e7 = d3 + d5 + d1 + half(d1);
    long e0 = v[at] + v[at + 4];
    long e2 = v[at] - v[at + 4];
    long e4 = half(v[at + 2]) - v[at + 6];
    long e6 = v[at + 2] + half(v[at + 6]);
    butterfly(v, at, at + 7, e0 + e6, e7 - Quads.shiftRight(e1, 2));
    butterfly(v, at + 1, at + 6, e2 + e4, Quads.shiftRight(e3, 2) - e5);
    butterfly(v, at + 2, at + 5, e2 - e4, e3 + Quads.shiftRight(e5, 2));
    butterfly(v, at + 3, at + 4, e0 - e6, e1 + Quads.shiftRight(e7, 2));
  }

  private static long half(long signed) {
    return Quads.shiftRight(signed, 1);
  }

  private static void butterfly(long[] values, int sumAt, int differenceAt, long even, long odd) {
    values[sumAt] = even + odd;
    values[differenceAt] = even - odd;
  }
}
