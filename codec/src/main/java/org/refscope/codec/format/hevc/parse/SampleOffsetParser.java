package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.trace.Element;

/** Reads the sample adaptive offsets that lead a coding tree. */
final class SampleOffsetParser {
  // Values of SaoTypeIdx; the third is the edge offset.
  private static final int NO_OFFSET = 0;
  private static final int BY_BAND = 1;

  private SampleOffsetParser() {}

  /** Takes the tree's raster address and its luma position. */
  static void parse(Cursor cursor, int address, int x, int y) {
    SliceHeader slice = cursor.slice.header;
    if (!slice.saoLuma && !slice.saoChroma) {
      return;
    }
    if (cursor.available(x - 1, y) != null
        && cursor.flag(DataElements.SAO_MERGE_LEFT, Contexts.SAO_MERGE)) {
      copy(cursor.map, address - 1, address);
    } else if (cursor.available(x, y - 1) != null
        && cursor.flag(DataElements.SAO_MERGE_UP, Contexts.SAO_MERGE)) {
      copy(cursor.map, address - cursor.sps.widthInCtbs(), address);
    } else {
      int lumaType = slice.saoLuma ? readType(cursor, DataElements.SAO_TYPE_LUMA) : NO_OFFSET;
      if (lumaType != NO_OFFSET) {
        cursor.map.setSampleOffset(address, 0, read(cursor, 0, lumaType == BY_BAND, null));
      }
      int chromaType = slice.saoChroma ? readType(cursor, DataElements.SAO_TYPE_CHROMA) : NO_OFFSET;
      if (chromaType != NO_OFFSET) {
        SampleOffset cb = read(cursor, 1, chromaType == BY_BAND, null);
        cursor.map.setSampleOffset(address, 1, cb);
        cursor.map.setSampleOffset(address, 2, read(cursor, 2, cb.byBand, cb));
      }
    }
  }

  private static int readType(Cursor cursor, Element element) {
    return cursor.noted(
        element, cursor.flag(Contexts.SAO_TYPE) ? BY_BAND + cursor.cabac.bypass() : NO_OFFSET);
  }

  private static void copy(CodingMap map, int from, int to) {
    for (int plane = 0; plane < 3; plane++) {
      map.setSampleOffset(to, plane, map.sampleOffset(from, plane));
    }
  }

  /** Cr shares its direction with {@code cb}. */
  private static SampleOffset read(
      Cursor cursor, int plane, boolean byBand, @Nullable SampleOffset cb) {
    int max = (1 << (Math.min(cursor.sps.format.bits(plane), 10) - 5)) - 1;
    int shift = plane == 0 ? cursor.pps.range.saoLumaShift() : cursor.pps.range.saoChromaShift();
    int[] offsets = new int[4];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = cursor.noted(DataElements.SAO_OFFSET, cursor.bypassUnary(0, max)) << shift;
    }
    for (int i = 0; i < offsets.length; i++) {
      boolean negative =
          byBand
              ? offsets[i] != 0 && cursor.noted(DataElements.SAO_SIGN, cursor.cabac.bypass()) != 0
              : i >= 2;
      offsets[i] = negative ? -offsets[i] : offsets[i];
    }
    if (byBand) {
      return new SampleOffset(
          true, cursor.noted(DataElements.SAO_BAND, cursor.cabac.bypassBits(5)), offsets);
    }
    Element element = plane == 0 ? DataElements.SAO_CLASS_LUMA : DataElements.SAO_CLASS_CHROMA;
    int direction = cb == null ? cursor.noted(element, cursor.cabac.bypassBits(2)) : cb.selector;
    return new SampleOffset(false, direction, offsets);
  }
}
