package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.format.hevc.parse.TransformBlock.Coding;
import org.refscope.codec.format.hevc.syntax.RangeTool;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.support.bits.ArithmeticDecoder;

/**
 * Reads which coefficients of a transform block are not zero, in groups of 4×4, from the last one
 * back.
 */
final class ResidualParser {
  private final Cursor cursor;
  private final ArithmeticDecoder cabac;
  private final LevelParser levels;

  /** The places in the block of the current group's coefficients, in coded order. */
  private final int[] places = new int[16];

  private CoefficientScan scan = CoefficientScan.DIAGONAL;
  private boolean hasOneContext;

  ResidualParser(Cursor cursor, LevelParser levels) {
    this.cursor = cursor;
    this.levels = levels;
    cabac = cursor.cabac;
  }

  void parse(TransformBlock block, CodingUnit unit) {
    block.coding = readCoding(block, unit);
    boolean untransformed = block.coding != Coding.TRANSFORMED;
    boolean mayHideSigns =
        cursor.pps.signDataHiding
            && !unit.lossless
            && (!untransformed || block.coding == Coding.DIRECT);
    hasOneContext = untransformed && cursor.sps.uses(RangeTool.SKIP_CONTEXT);
    boolean small = block.log2Size + cursor.sps.format.chroma().shiftX(block.plane) <= 3;
    scan =
        unit.intra && small
            ? CoefficientScan.forIntraMode(block.intraMode)
            : CoefficientScan.DIAGONAL;
    levels.startBlock(block.plane == 0, untransformed, mayHideSigns);
    int prefixX = cursor.noted(DataElements.LAST_X_PREFIX, readLastPrefix(Contexts.LAST_X, block));
    int prefixY = cursor.noted(DataElements.LAST_Y_PREFIX, readLastPrefix(Contexts.LAST_Y, block));
    int lastX = readLastSuffix(DataElements.LAST_X_SUFFIX, prefixX);
    int lastY = readLastSuffix(DataElements.LAST_Y_SUFFIX, prefixY);
    boolean swapped = scan == CoefficientScan.VERTICAL;
    readGroups(block, swapped ? lastY : lastX, swapped ? lastX : lastY);
  }

  private Coding readCoding(TransformBlock block, CodingUnit unit) {
    int chroma = Math.min(block.plane, 1);
    boolean maySkip =
        cursor.pps.transformSkipEnabled && block.log2Size <= cursor.pps.range.log2MaxSkipSize();
    if (!unit.lossless
        && !(maySkip
            && cursor.flag(DataElements.TRANSFORM_SKIP, Contexts.TRANSFORM_SKIP + chroma))) {
      return Coding.TRANSFORMED;
    }
    if (unit.intra && cursor.sps.uses(RangeTool.IMPLICIT_RDPCM)) {
      return switch (block.intraMode) {
        case IntraMode.HORIZONTAL -> Coding.ALONG_ROWS;
        case IntraMode.VERTICAL -> Coding.ALONG_COLUMNS;
        default -> Coding.DIRECT;
      };
    }
    if (!unit.intra
        && cursor.sps.uses(RangeTool.EXPLICIT_RDPCM)
        && cursor.flag(DataElements.RDPCM, Contexts.RDPCM_FLAG + chroma)) {
      return cursor.flag(DataElements.RDPCM_DIRECTION, Contexts.RDPCM_DIRECTION + chroma)
          ? Coding.ALONG_COLUMNS
          : Coding.ALONG_ROWS;
    }
    return Coding.DIRECT;
  }

  private int readLastPrefix(int firstContext, TransformBlock block) {
    int log2Size = block.log2Size;
    int context =
        firstContext + (block.plane == 0 ? 3 * (log2Size - 2) + ((log2Size - 1) >> 2) : 15);
    int shift = block.plane == 0 ? (log2Size + 1) >> 2 : log2Size - 2;
    int prefix = 0;
    while (prefix < 2 * log2Size - 1 && cabac.decode(context + (prefix >> shift)) != 0) {
      prefix++;
    }
    return prefix;
  }

  private int readLastSuffix(Element element, int prefix) {
    int length = (prefix >> 1) - 1;
    return prefix <= 3
        ? prefix
        : ((2 + (prefix & 1)) << length) + cursor.noted(element, cabac.bypassBits(length));
  }

  private void readGroups(TransformBlock block, int lastX, int lastY) {
    int log2Groups = block.log2Size - 2;
    int[] groupPlaces = scan.places[log2Groups];
    int lastGroup = scan.steps[log2Groups][((lastY >> 2) << log2Groups) + (lastX >> 2)];
    int lastStep = scan.steps[2][4 * (lastY & 3) + (lastX & 3)];
    // One bit for each group, in rows of eight.
    long coded = 0;
    for (int group = lastGroup; group >= 0; group--) {
      int x = groupPlaces[group] & ((1 << log2Groups) - 1);
      int y = groupPlaces[group] >> log2Groups;
      long following = coded >>> (8 * y + x);
      int pattern = (x < 7 ? (int) (following >>> 1) & 1 : 0) | ((int) (following >>> 7) & 2);
      boolean flagged = group > 0 && group < lastGroup;
      if (flagged
          && !cursor.flag(
              DataElements.CODED_GROUP,
              Contexts.CODED_GROUP + (block.plane == 0 ? 0 : 2) + Math.min(pattern, 1))) {
        continue;
      }
      coded |= 1L << (8 * y + x);
      int significant =
          group == lastGroup
              ? (1 << lastStep) | readSignificance(block, group, pattern, lastStep - 1, false)
              : readSignificance(block, group, pattern, 15, flagged);
      if (cursor.trace != null) {
        noteSignificance(significant, group == lastGroup ? lastStep : 16, flagged);
      }
      if (significant != 0) {
        readLevels(block, ((4 * y) << block.log2Size) + 4 * x, significant, group == 0);
      }
    }
  }

  /** Of the flags for that many steps, the last is inferred if no other of a coded group is set. */
  private void noteSignificance(int significant, int steps, boolean hasAny) {
    int run = significant | 1 << steps;
    if (steps > 0) {
      cursor.noted(DataElements.SIGNIFICANT, hasAny && significant == 1 ? run >> 1 : run);
    }
  }

  /** Returns a bit for each step of the scan from {@code firstStep} down. */
  private int readSignificance(
      TransformBlock block, int group, int pattern, int firstStep, boolean hasAny) {
    boolean luma = block.plane == 0;
    int dcContext = luma ? Contexts.SIGNIFICANT_LUMA : Contexts.SIGNIFICANT_CHROMA;
    int context = dcContext;
    int[] increments =
        scan.significance[block.log2Size == 2 ? CoefficientScan.LONE_GROUP : pattern];
    if (hasOneContext) {
      dcContext = Contexts.SIGNIFICANT_UNTRANSFORMED + (luma ? 0 : 1);
      context = dcContext;
      increments = scan.significance[CoefficientScan.ONE_CONTEXT];
    } else if (block.log2Size == 3) {
      context += (luma && scan != CoefficientScan.DIAGONAL ? 15 : 9) + (luma && group > 0 ? 3 : 0);
    } else if (block.log2Size > 3) {
      context += (luma ? 21 : 12) + (luma && group > 0 ? 3 : 0);
    }
    int significant = 0;
    for (int step = firstStep; step > 0; step--) {
      significant |= cabac.decode(context + increments[step]) << step;
    }
    if (firstStep < 0 || (hasAny && significant == 0)) {
      return firstStep < 0 ? 0 : 1;
    }
    return significant | cabac.decode(group == 0 ? dcContext : context + increments[0]);
  }

  private void readLevels(TransformBlock block, int corner, int significant, boolean isDcGroup) {
    int[] inGroup = scan.places[2];
    int count = Integer.bitCount(significant);
    for (int i = count - 1, left = significant; i >= 0; i--, left &= left - 1) {
      int place = inGroup[Integer.numberOfTrailingZeros(left)];
      places[i] = corner + ((place >> 2) << block.log2Size) + (place & 3);
    }
    int span =
        31 - Integer.numberOfLeadingZeros(significant) - Integer.numberOfTrailingZeros(significant);
    levels.parseGroup(places, count, span, isDcGroup);
  }
}
