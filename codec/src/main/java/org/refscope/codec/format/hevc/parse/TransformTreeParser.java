package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.format.hevc.syntax.BlockSizes;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.Chroma;

/** Reads a coding unit's transform tree. */
final class TransformTreeParser {
  // Which chroma blocks of a node have levels: two bits a plane, for the two squares of 4:2:2.
  private static final int CB_CODED = 3;
  private static final int CR_CODED = 12;

  private final Cursor cursor;
  private final CodingMap map;
  private final BlockSizes sizes;
  private final Chroma chroma;
  private final Quantisers quantisers;
  private final ResidualParser residual;

  TransformTreeParser(Cursor cursor, Quantisers quantisers, LevelParser levels) {
    this.cursor = cursor;
    this.quantisers = quantisers;
    map = cursor.map;
    sizes = cursor.sps.sizes;
    chroma = cursor.sps.format.chroma();
    residual = new ResidualParser(cursor, levels);
  }

  void parse(CodingUnit unit, int log2Size) {
    parseNode(
        unit, unit.x, unit.y, log2Size, 0, chroma == Chroma.MONOCHROME ? 0 : CB_CODED | CR_CODED);
  }

  private void parseNode(CodingUnit unit, int x, int y, int log2Size, int depth, int parentCoded) {
    boolean split = readSplit(unit, log2Size, depth);
    int coded = parentCoded;
    if (log2Size > 2 || chroma == Chroma.YUV444) {
      boolean twoSquares = chroma == Chroma.YUV422 && (!split || log2Size == 3);
      coded =
          (parentCoded & CB_CODED) == 0
              ? 0
              : readChromaFlags(DataElements.CBF_CB, depth, twoSquares);
      coded |=
          (parentCoded & CR_CODED) == 0
              ? 0
              : readChromaFlags(DataElements.CBF_CR, depth, twoSquares) << 2;
    }
    if (split) {
      int half = 1 << (log2Size - 1);
      for (int quarter = 0; quarter < 4; quarter++) {
        parseNode(
            unit,
            x + half * (quarter & 1),
            y + half * (quarter >> 1),
            log2Size - 1,
            depth + 1,
            coded);
      }
    } else {
      boolean mustHaveLuma = !unit.intra && depth == 0 && coded == 0;
      parseLeaf(
          unit,
          x,
          y,
          log2Size,
          mustHaveLuma
              || cursor.flag(DataElements.CBF_LUMA, Contexts.CBF_LUMA + (depth == 0 ? 1 : 0)),
          coded);
    }
  }

  private boolean readSplit(CodingUnit unit, int log2Size, int depth) {
    boolean parted = unit.partMode != PartMode.WHOLE;
    if (log2Size > sizes.log2MaxTb()
        || (depth == 0 && parted && (unit.intra || sizes.interDepth() == 0))) {
      return true;
    }
    int maxDepth = unit.intra ? sizes.intraDepth() + (parted ? 1 : 0) : sizes.interDepth();
    return log2Size > sizes.log2MinTb()
        && depth < maxDepth
        && cursor.flag(DataElements.SPLIT_TRANSFORM, Contexts.SPLIT_TRANSFORM + 5 - log2Size);
  }

  private int readChromaFlags(Element element, int depth, boolean twoSquares) {
    int upper = cursor.noted(element, cursor.cabac.decode(Contexts.CBF_CHROMA + depth));
    return twoSquares && cursor.flag(element, Contexts.CBF_CHROMA + depth) ? upper | 2 : upper;
  }

  private void parseLeaf(
      CodingUnit unit, int x, int y, int log2Size, boolean lumaCoded, int chromaCoded) {
    if (lumaCoded || chromaCoded != 0) {
      quantisers.readChanges(chromaCoded != 0 && !unit.lossless);
    }
    unit.addEdges(x, y);
    PredictionUnit partition = map.partitionAt(x, y);
    parseBlock(new TransformBlock(0, x, y, log2Size, map.levelCount()), partition, lumaCoded);
    // Four luma blocks of 4×4 share their subsampled chroma, which comes with the last of them.
    boolean shared = log2Size == 2 && chroma != Chroma.YUV444;
    if (chroma == Chroma.MONOCHROME || (shared && (x & y & 4) == 0)) {
      return;
    }
    boolean mayShareLuma =
        cursor.pps.range.crossComponent()
            && lumaCoded
            && (!unit.intra || partition.chromaFollowsLuma);
    int log2Chroma = shared ? 2 : log2Size - chroma.shiftX(1);
    int left = (shared ? x - 4 : x) >> chroma.shiftX(1);
    int top = (shared ? y - 4 : y) >> chroma.shiftY(1);
    for (int plane = 1; plane < 3; plane++) {
      int lumaShare = mayShareLuma ? readLumaShare(plane - 1) : 0;
      for (int square = 0; square < (chroma == Chroma.YUV422 ? 2 : 1); square++) {
        boolean coded = ((chromaCoded >> (2 * (plane - 1) + square)) & 1) != 0;
        if (coded || unit.intra || lumaShare != 0) {
          TransformBlock block =
              new TransformBlock(
                  plane, left, top + (square << log2Chroma), log2Chroma, map.levelCount());
          block.lumaShare = lumaShare;
          parseBlock(block, partition, coded);
        }
      }
    }
  }

  private void parseBlock(TransformBlock block, PredictionUnit partition, boolean coded) {
    block.intraMode = block.plane == 0 ? partition.lumaMode : partition.chromaMode;
    if (coded) {
      block.qp = quantisers.of(block.plane);
      if (cursor.trace != null) {
        cursor.trace.beginLevels(block.plane, block.x, block.y, block.width);
      }
      residual.parse(block, partition.unit);
    }
    map.add(block);
  }

  private int readLumaShare(int component) {
    int log2Plus1 = 0;
    while (log2Plus1 < 4 && cursor.flag(Contexts.RESIDUAL_SCALE + 4 * component + log2Plus1)) {
      log2Plus1++;
    }
    int size = (1 << cursor.noted(DataElements.LUMA_SHARE, log2Plus1)) >> 1;
    return size != 0
            && cursor.flag(DataElements.LUMA_SHARE_SIGN, Contexts.RESIDUAL_SCALE_SIGN + component)
        ? -size
        : size;
  }
}
