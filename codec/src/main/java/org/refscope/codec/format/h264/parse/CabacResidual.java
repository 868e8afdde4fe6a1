package org.refscope.codec.format.h264.parse;

import org.refscope.codec.support.bits.ArithmeticDecoder;

/** Reads transform blocks in CABAC (7.3.5.3.3, 9.3.3.1.1.9 and 9.3.3.1.3). */
final class CabacResidual {
  // The first context of each element, by ctxBlockCat (Tables 9-34 and 9-40); frame, then field.
  private static final int[] CODED = {
    85, 89, 93, 97, 101, 1012, 460, 464, 468, 1016, 472, 476, 480, 1020
  };
  private static final int[][] SIGNIFICANT = {
    {105, 120, 134, 149, 152, 402, 484, 499, 513, 660, 528, 543, 557, 718},
    {277, 292, 306, 321, 324, 436, 776, 791, 805, 675, 820, 835, 849, 733}
  };
  private static final int[][] LAST = {
    {166, 181, 195, 210, 213, 417, 572, 587, 601, 690, 616, 631, 645, 748},
    {338, 353, 367, 382, 385, 451, 864, 879, 893, 699, 908, 923, 937, 757}
  };
  private static final int[] LEVEL = {
    227, 237, 247, 257, 266, 426, 952, 962, 972, 708, 982, 992, 1002, 766
  };

  // Table 9-43
  private static final byte[][] SIGNIFICANT_8X8 = {
    {
      0, 1, 2, 3, 4, 5, 5, 4, 4, 3, 3, 4, 4, 4, 5, 5, 4, 4, 4, 4, 3, 3, 6, 7, 7, 7, 8, 9, 10, 9, 8,
      7, 7, 6, 11, 12, 13, 11, 6, 7, 8, 9, 14, 10, 9, 8, 6, 11, 12, 13, 11, 6, 9, 14, 10, 9, 11, 12,
      13, 11, 14, 10, 12
    },
    {
      0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 7, 7, 8, 4, 5, 6, 9, 10, 10, 8, 11, 12, 11, 9, 9, 10, 10, 8,
      11, 12, 11, 9, 9, 10, 10, 8, 11, 12, 11, 9, 9, 10, 10, 8, 13, 13, 9, 9, 10, 10, 8, 13, 13, 9,
      9, 10, 10, 14, 14, 14, 14, 14
    }
  };
  private static final byte[] LAST_8X8 = {
    0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8
  };
  private static final byte[] BY_POSITION = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};
  private static final byte[] CHROMA_DC_422 = {0, 0, 1, 1, 2, 2, 2};

  private final ArithmeticDecoder cabac;
  private final Cursor cursor;
  private final MacroblockMap map;
  private final EntropyContext context;
  private final int chromaArrayType;

  CabacResidual(ArithmeticDecoder cabac, Cursor cursor, EntropyContext context) {
    this.cabac = cabac;
    this.cursor = cursor;
    this.context = context;
    map = cursor.map;
    chromaArrayType = cursor.slice.header.sps.chromaArrayType();
  }

  int read(ResidualBlock kind, int plane, int position, int base) {
    int category = kind.category;
    if (plane > 0 && chromaArrayType == 3) {
      category = 2 + 4 * plane + Math.min(category, 3);
    }
    boolean flagged = kind.category != ResidualBlock.LUMA_8X8 || chromaArrayType == 3;
    if (flagged) {
      int coded = cabac.decode(CODED[category] + codedIncrement(kind.category, plane, position));
      if (cursor.noted(DataElements.CODED_BLOCK, coded) == 0) {
        return 0;
      }
    }
    int count = cursor.noted(DataElements.SIGNIFICANCE, readSignificanceMap(kind, category, base));
    readLevels(LEVEL[category], kind.category == ResidualBlock.CHROMA_DC ? 3 : 4, count);
    return count;
  }

  /** Appends the places of the coefficients, whose levels follow. */
  private int readSignificanceMap(ResidualBlock kind, int category, int base) {
    int field = cursor.field ? 1 : 0;
    int[] places = kind.places;
    byte[] significantSteps = places.length == 8 ? CHROMA_DC_422 : BY_POSITION;
    byte[] lastSteps = significantSteps;
    if (places.length == 64) {
      significantSteps = SIGNIFICANT_8X8[field];
      lastSteps = LAST_8X8;
    }
    int significant = SIGNIFICANT[field][category];
    int last = LAST[field][category];
    int[] out = map.coefficients;
    int end = map.coefficientCount;
    int i = kind.first;
    for (int lastIndex = kind.last; i < lastIndex; i++) {
      if (cabac.decode(significant + significantSteps[i]) != 0) {
        if (cabac.decode(last + lastSteps[i]) != 0) {
          break;
        }
        out[end++] = base + places[i];
      }
    }
    out[end++] = base + places[i];
    return end - map.coefficientCount;
  }

  private void readLevels(int first, int maxLarger, int count) {
    int[] out = map.coefficients;
    int start = map.coefficientCount;
    int ones = 0; // Asked once, since this loop is the parser's hottest.
    boolean traced = cursor.trace != null;
    int larger = 0;
    for (int i = start + count - 1; i >= start; i--) {
      int level = 1;
      if (cabac.decode(first + (larger != 0 ? 0 : Math.min(4, 1 + ones))) == 0) {
        ones++;
      } else {
        level = readLargeLevel(first + 5 + Math.min(maxLarger, larger++));
      }
      int sign = -(traced ? readTracedSign(level) : cabac.bypass());
      out[i] |= ((level ^ sign) - sign) << MacroblockMap.LEVEL_SHIFT;
    }
    map.coefficientCount = start + count;
  }

  private int readTracedSign(int level) {
    cursor.noted(DataElements.LEVEL_MINUS_1, level - 1);
    return cursor.noted(DataElements.SIGN, cabac.bypass());
  }

  private int readLargeLevel(int contextIndex) {
    int level = 2;
    while (level < 15 && cabac.decode(contextIndex) != 0) {
      level++;
    }
    return level < 15 ? level : level + cabac.bypassExpGolomb("coeff_abs_level_minus1", 0);
  }

  private int codedIncrement(int category, int plane, int position) {
    int unavailable = MbType.is(map.types[cursor.mb], MbType.INTRA) ? 1 : 0;
    if (category == ResidualBlock.LUMA_DC || category == ResidualBlock.CHROMA_DC) {
      int left = cursor.left < 0 ? unavailable : context.codedDc[cursor.left] >> plane & 1;
      int above = cursor.above < 0 ? unavailable : context.codedDc[cursor.above] >> plane & 1;
      return left + 2 * above;
    }
    boolean chroma = category == ResidualBlock.CHROMA_AC;
    int left =
        chroma ? cursor.leftOfChroma(position, 2 * chromaArrayType) : cursor.leftOf(position);
    int above =
        chroma ? cursor.aboveOfChroma(position, 2 * chromaArrayType) : cursor.aboveOf(position);
    return (left < 0 ? unavailable : isCoded(category, plane, left))
        + 2 * (above < 0 ? unavailable : isCoded(category, plane, above));
  }

  private int isCoded(int category, int plane, int block) {
    if (category == ResidualBlock.LUMA_8X8
        && !MbType.is(map.types[block >> 4], MbType.TRANSFORM_8X8 | MbType.PCM)) {
      return 0;
    }
    return Math.min(context.coefficientCounts[plane][block], 1);
  }
}
