package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * Slice data in CABAC: each element's binarisation and choice of context (9.3.2, 9.3.3.1). Contexts
 * go by the standard's ctxIdx (Table 9-34).
 */
final class CabacReader implements ElementReader {
  /** Sums above 32 choose the same context, even after halving between frame and field. */
  private static final int DIFFERENCE_CAP = 127;

  private final ArithmeticDecoder cabac;
  private final Cursor cursor;
  private final MacroblockMap map;
  private final EntropyContext context;
  private final CabacMbTypes types;
  private final CabacResidual residual;

  CabacReader(BitReader bits, Cursor cursor, EntropyContext context) {
    this.cursor = cursor;
    this.context = context;
    map = cursor.map;
    cabac = CabacContexts.newDecoder(bits, cursor.slice.header);
    types = new CabacMbTypes(cabac, cursor);
    residual = new CabacResidual(cabac, cursor, context);
  }

  @Override
  public int positionBits() {
    return cabac.positionBits();
  }

  @Override
  public double exactPositionBits() {
    return cabac.exactPositionBits();
  }

  @Override
  public boolean skipped() {
    int first = cursor.slice.header.type == SliceType.B ? 24 : 11;
    return flag(DataElements.SKIP_FLAG, first + types.neighboursThatAreNot(MbType.SKIP));
  }

  @Override
  public boolean fieldPair() {
    return flag(
        DataElements.FIELD_FLAG, 70 + count(cursor.leftPair, cursor.abovePair, MbType.FIELD));
  }

  @Override
  public boolean layerFlag(String element, int contextIndex) {
    return cursor.notedLayerFlag(element, cabac.decode(contextIndex) != 0);
  }

  @Override
  public boolean hasMore() {
    if (cabac.isPastEnd()) {
      throw new StreamException("the data end before end_of_slice_flag");
    }
    return !cursor.noted(DataElements.END_OF_SLICE, cabac.terminate());
  }

  @Override
  public int mbType() {
    return cursor.noted(DataElements.MB_TYPE, types.mbType());
  }

  @Override
  public int subMbType() {
    return cursor.noted(DataElements.SUB_MB_TYPE, types.subMbType());
  }

  @Override
  public boolean transform8x8() {
    return flag(
        DataElements.TRANSFORM_8X8, 399 + count(cursor.left, cursor.above, MbType.TRANSFORM_8X8));
  }

  @Override
  public int intraMode() {
    if (flag(DataElements.PREDICTED_MODE, 68)) {
      return PREDICTED_MODE;
    }
    int mode = 0;
    for (int bit = 0; bit < 3; bit++) {
      mode |= cabac.decode(69) << bit;
    }
    return cursor.noted(DataElements.OTHER_MODE, mode);
  }

  @Override
  public int chromaMode() {
    int increment =
        Math.min(1, MbType.chromaMode(cursor.typeOf(cursor.left)))
            + Math.min(1, MbType.chromaMode(cursor.typeOf(cursor.above)));
    int mode = 0;
    while (mode < 3 && cabac.decode(mode == 0 ? 64 + increment : 67) != 0) {
      mode++;
    }
    return cursor.noted(DataElements.CHROMA_MODE, mode);
  }

  @Override
  public int referenceIndex(int list, int position, int max) {
    int next =
        54
            + usesLaterIndex(list, cursor.leftOf(position))
            + 2 * usesLaterIndex(list, cursor.aboveOf(position));
    int index = 0;
    while (cabac.decode(next) != 0) {
      next = index == 0 ? 58 : 59;
      if (++index > max) {
        throw StreamException.outOfRange("ref_idx_l" + list, index, 0, max);
      }
    }
    return cursor.noted(list == 0 ? DataElements.INDEX_L0 : DataElements.INDEX_L1, index);
  }

  @Override
  public int vectorDifference(int list, int position, int width, int height) {
    int left = differenceAt(list, cursor.leftOf(position));
    int above = differenceAt(list, cursor.aboveOf(position));
    int x = component(40, (left & 0xff) + (above & 0xff));
    cursor.noted(list == 0 ? DataElements.MVD_L0_X : DataElements.MVD_L1_X, x);
    int y = component(47, (left >> 8) + (above >> 8));
    cursor.noted(list == 0 ? DataElements.MVD_L0_Y : DataElements.MVD_L1_Y, y);
    if ((x | y) != 0) {
      char sizes =
          (char)
              (Math.min(Math.abs(x), DIFFERENCE_CAP) | Math.min(Math.abs(y), DIFFERENCE_CAP) << 8);
      char[] differences = context.differences[list];
      // Only the right column and the bottom row are anyone's neighbour.
      int last = 16 * cursor.mb + position + 4 * (height - 1) + width - 1;
      for (int i = 0; i < width; i++) {
        differences[last - i] = sizes;
      }
      for (int i = 1; i < height; i++) {
        differences[last - 4 * i] = sizes;
      }
    }
    return Mv.of(x, y);
  }

  @Override
  public int codedBlockPattern(boolean intra) {
    return cursor.noted(DataElements.PATTERN, readPattern());
  }

  private int readPattern() {
    int above = cursor.above < 0 ? 15 : context.codedBlockPatterns[cursor.above];
    int pattern = 0;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int leftCoded =
          (quadrant & 1) != 0 ? pattern >> (quadrant - 1) : patternAt(cursor.leftBlocks[quadrant]);
      int aboveCoded = quadrant >= 2 ? pattern >> (quadrant - 2) : above >> (quadrant + 2);
      pattern |= cabac.decode(73 + (~leftCoded & 1) + 2 * (~aboveCoded & 1)) << quadrant;
    }
    if (!cursor.slice.header.sps.hasSubsampledChroma()) {
      return pattern;
    }
    int leftChroma = cursor.left < 0 ? 0 : context.codedBlockPatterns[cursor.left] >> 4;
    int aboveChroma = above >> 4;
    if (cabac.decode(77 + Math.min(leftChroma, 1) + 2 * Math.min(aboveChroma, 1)) == 0) {
      return pattern;
    }
    return pattern | 16 << cabac.decode(81 + (leftChroma >> 1) + (aboveChroma & 2));
  }

  @Override
  public int qpDelta(boolean previousWasNonZero) {
    int code = 0;
    int next = previousWasNonZero ? 61 : 60;
    while (code < 128 && cabac.decode(next) != 0) {
      next = code++ == 0 ? 62 : 63;
    }
    return cursor.noted(DataElements.QP_DELTA, (code & 1) != 0 ? (code + 1) / 2 : -code / 2);
  }

  @Override
  public BitReader beginPcm() {
    return cabac.suspend();
  }

  @Override
  public void endPcm() {
    cabac.restart();
    cursor.noted(Element.DECODER_START, 0);
  }

  @Override
  public int residual(ResidualBlock kind, int plane, int position, int base) {
    return residual.read(kind, plane, position, base);
  }

  private boolean flag(Element element, int contextIndex) {
    return cursor.noted(element, cabac.decode(contextIndex)) != 0;
  }

  private int count(int first, int second, int flag) {
    return (MbType.is(cursor.typeOf(first), flag) ? 1 : 0)
        + (MbType.is(cursor.typeOf(second), flag) ? 1 : 0);
  }

  /**
   * In bit 0, whether the quadrant with that block is coded; an unavailable one counts as coded.
   */
  private int patternAt(int block) {
    return block < 0
        ? 1
        : context.codedBlockPatterns[block >> 4] >> (MacroblockMap.quadrantOf(block) & 3);
  }

  // 9.3.3.1.1.6
  private int usesLaterIndex(int list, int block) {
    if (block < 0) {
      return 0;
    }
    int type = map.types[block >> 4];
    int quadrant = MacroblockMap.quadrantOf(block);
    int first = !cursor.field && MbType.is(type, MbType.FIELD) ? 1 : 0;
    return map.referenceIndices[list][quadrant] > first
            && !MbType.isDirectQuadrant(type, quadrant & 3)
        ? 1
        : 0;
  }

  // 9.3.3.1.1.7
  private int differenceAt(int list, int block) {
    if (block < 0) {
      return 0;
    }
    int sizes = context.differences[list][block];
    if (map.mbaff && MbType.is(map.types[block >> 4], MbType.FIELD) != cursor.field) {
      int y = cursor.field ? sizes >> 9 : 2 * (sizes >> 8);
      return y << 8 | (sizes & 0xff);
    }
    return sizes;
  }

  private int component(int first, int neighbourSum) {
    if (cabac.decode(first + (neighbourSum > 2 ? 1 : 0) + (neighbourSum > 32 ? 1 : 0)) == 0) {
      return 0;
    }
    int size = 1;
    while (size < 9 && cabac.decode(first + 2 + Math.min(size, 4)) != 0) {
      size++;
    }
    if (size == 9) {
      size += cabac.bypassExpGolomb("mvd", 3);
    }
    return cabac.bypass() != 0 ? -size : size;
  }
}
