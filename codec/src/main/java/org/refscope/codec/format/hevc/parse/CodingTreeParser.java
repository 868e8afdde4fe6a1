package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.PictureType;

/** Reads a coding tree and its coding units. */
final class CodingTreeParser {
  private final Cursor cursor;
  private final CodingMap map;
  private final int log2MinSize;
  private final Quantisers quantisers;
  private final IntraParser intra;
  private final InterParser inter;
  private final TransformTreeParser transforms;

  /** Where the previous unit ended; the flags that lead a unit count as its own. */
  private int countedBits;

  CodingTreeParser(
      Cursor cursor, Quantisers quantisers, LevelParser levels, @Nullable MotionField collocated) {
    this.cursor = cursor;
    this.quantisers = quantisers;
    map = cursor.map;
    log2MinSize = cursor.sps.sizes.log2MinCb();
    intra = new IntraParser(cursor);
    inter = new InterParser(cursor, collocated);
    transforms = new TransformTreeParser(cursor, quantisers, levels);
  }

  void countBitsFrom(int positionBits) {
    countedBits = positionBits;
  }

  void parse(int x, int y, int log2Size, int depth) {
    int size = 1 << log2Size;
    PredictionUnit left = cursor.available(x - 1, y);
    PredictionUnit above = cursor.available(x, y - 1);
    boolean fits = map.contains(x + size - 1, y + size - 1);
    boolean split =
        log2Size > log2MinSize
            && (!fits
                || cursor.flag(
                    DataElements.SPLIT,
                    Contexts.SPLIT_CU + isSmaller(left, size) + isSmaller(above, size)));
    quantisers.enter(x, y, depth);
    if (!split) {
      CodingUnit unit = new CodingUnit(x, y, size, size, cursor.slice, map, cursor.firstAvailable);
      parseUnit(unit, log2Size, depth, isSkipped(left) + isSkipped(above));
      return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      int quarterX = x + size / 2 * (quarter & 1);
      int quarterY = y + size / 2 * (quarter >> 1);
      if (map.contains(quarterX, quarterY)) {
        parse(quarterX, quarterY, log2Size - 1, depth + 1);
      }
    }
  }

  private static int isSmaller(@Nullable PredictionUnit neighbour, int size) {
    return neighbour != null && neighbour.unit.width < size ? 1 : 0;
  }

  private static int isSkipped(@Nullable PredictionUnit neighbour) {
    return neighbour != null && neighbour.unit.skipped ? 1 : 0;
  }

  private void parseUnit(CodingUnit unit, int log2Size, int depth, int skippedNeighbours) {
    boolean intraSlice = cursor.slice.header.type == PictureType.I;
    unit.lossless =
        cursor.pps.transquantBypassEnabled
            && cursor.flag(DataElements.BYPASS, Contexts.TRANSQUANT_BYPASS);
    unit.skipped = !intraSlice && cursor.flag(DataElements.SKIP, Contexts.SKIP + skippedNeighbours);
    unit.intra =
        !unit.skipped && (intraSlice || cursor.flag(DataElements.PRED_MODE, Contexts.PRED_MODE));
    if (unit.intra ? parseIntra(unit, log2Size) : parseInter(unit, log2Size, depth)) {
      transforms.parse(unit, log2Size);
    }
    unit.unfiltered = unit.lossless || (unit.pcm && cursor.sps.pcm.unfiltered());
    unit.qp = quantisers.finishUnit();
    unit.bits = cursor.cabac.positionBits() - countedBits;
    countedBits += unit.bits;
    cursor.endUnit(unit);
    map.add(unit);
  }

  /** Returns whether a transform tree follows. */
  private boolean parseIntra(CodingUnit unit, int log2Size) {
    if (log2Size == log2MinSize
        && cursor.noted(DataElements.INTRA_PARTS, cursor.flag(Contexts.PART_MODE) ? 0 : 1) != 0) {
      unit.partMode = PartMode.QUARTERS;
    }
    unit.pcm =
        unit.partMode == PartMode.WHOLE
            && cursor.sps.pcm.allows(log2Size)
            && cursor.terminatingFlag(DataElements.PCM);
    if (unit.pcm) {
      intra.parsePcm(unit, log2Size);
    } else {
      intra.parseModes(unit);
    }
    return !unit.pcm;
  }

  /** Returns whether a transform tree follows. */
  private boolean parseInter(CodingUnit unit, int log2Size, int depth) {
    if (!unit.skipped) {
      unit.partMode = cursor.flag(Contexts.PART_MODE) ? PartMode.WHOLE : readInterParts(log2Size);
      cursor.noted(DataElements.INTER_PARTS, DataElements.codeOf(unit.partMode));
    }
    inter.parse(unit, depth);
    // Merged as a whole and without a residual, it would have been skipped.
    boolean mergedWhole =
        unit.partMode == PartMode.WHOLE && map.partition(unit.firstPartition).merged;
    return !unit.skipped && (mergedWhole || cursor.flag(DataElements.ROOT_CBF, Contexts.ROOT_CBF));
  }

  private PartMode readInterParts(int log2Size) {
    boolean rows = cursor.flag(Contexts.PART_MODE + 1);
    if (log2Size == log2MinSize) {
      if (rows) {
        return PartMode.ROWS;
      }
      return log2Size == 3 || cursor.flag(Contexts.PART_MODE + 2)
          ? PartMode.COLUMNS
          : PartMode.QUARTERS;
    }
    if (!cursor.sps.ampEnabled || cursor.flag(Contexts.PART_MODE + 3)) {
      return rows ? PartMode.ROWS : PartMode.COLUMNS;
    }
    if (cursor.cabac.bypass() == 0) {
      return rows ? PartMode.THIN_TOP : PartMode.THIN_LEFT;
    }
    return rows ? PartMode.THIN_BOTTOM : PartMode.THIN_RIGHT;
  }
}
