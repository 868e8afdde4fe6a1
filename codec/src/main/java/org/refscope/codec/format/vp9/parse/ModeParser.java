package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.syntax.CompressedHeader;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.StreamException;

/** Reads all of a block that comes before its levels. */
final class ModeParser {
  private final Cursor cursor;
  private final SymbolReader symbols;
  private final CompressedHeader frameModes;
  private final SegmentParser segments;
  private final InterParser inter;
  private final Vp9Header header;
  private final boolean intraFrame;
  private final Chroma chroma;

  /** By segment, then by reference, then for ZEROMV and for any other mode. */
  private final int[] filterLevels = new int[Segmentation.SEGMENTS * 4 * 2];

  ModeParser(
      Cursor cursor,
      SymbolReader symbols,
      CompressedHeader frameModes,
      SegmentParser segments,
      InterParser inter) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.frameModes = frameModes;
    this.segments = segments;
    this.inter = inter;
    header = cursor.frame.header();
    intraFrame = header.isIntra();
    chroma = cursor.frame.format().chroma();
    for (int i = 0; header.loopFilter.level > 0 && i < filterLevels.length; i++) {
      int ofSegment = header.segmentation.filterLevelOf(i / 8, header.loopFilter.level);
      filterLevels[i] = header.loopFilter.levelOf(ofSegment, i / 2 % 4, i % 2 == 0);
    }
  }

  void read() {
    Block block = cursor.block;
    requireChromaShape(block);
    block.segment = segments.read();
    block.skip =
        header.segmentation.skips(block.segment)
            || symbols.readFlag(Symbol.SKIP, emptiness(cursor.above) + emptiness(cursor.left));
    boolean isInter = !intraFrame && readIsInter(block);
    block.transformSize = readTransformSize(block, !block.skip || !isInter);
    if (isInter) {
      inter.read();
    } else {
      readIntraModes(block);
    }
    block.filterLevel =
        filterLevels[
            8 * block.segment + 2 * block.firstReference + (block.mode() == Mode.ZERO ? 0 : 1)];
  }

  /** A lost block repeats LAST, or in an intra frame the mean of its neighbours. */
  void conceal() {
    Block block = cursor.block;
    block.segment = 0;
    block.skip = true;
    block.empty = true;
    block.transformSize = block.largestTransform(0, 0);
    block.firstReference = intraFrame ? Block.NONE : inter.concealingReference();
    block.secondReference = Block.NONE;
    block.chromaMode = Mode.DC;
    block.filter = 0;
    block.filterLevel = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      block.setPart(quarter, intraFrame ? Mode.DC : Mode.ZERO, Mv.ZERO, Mv.ZERO);
    }
  }

  private void requireChromaShape(Block block) {
    int skew = (block.log2Width - chroma.shiftX(1)) - (block.log2Height - chroma.shiftY(1));
    if (Math.abs(skew) > 1 && !block.isBelow8x8()) {
      throw new StreamException(
          "partition gives a block of "
              + (1 << block.log2Width)
              + "x"
              + (1 << block.log2Height)
              + ", which "
              + chroma.label()
              + " does not allow");
    }
  }

  private boolean readIsInter(Block block) {
    int ofSegment = header.segmentation.referenceOf(block.segment);
    if (ofSegment != Segmentation.ABSENT) {
      return ofSegment != Block.NONE;
    }
    int intra = intraCount(cursor.above) + intraCount(cursor.left);
    boolean hasBoth = cursor.above != null && cursor.left != null;
    return symbols.readFlag(Symbol.IS_INTER, hasBoth ? (intra == 2 ? 3 : intra) : 2 * intra);
  }

  private int readTransformSize(Block block, boolean mayChoose) {
    int largest = block.largestTransform(0, 0);
    if (!mayChoose || !frameModes.blocksChooseTransform || largest == 0) {
      return Math.min(largest, frameModes.largestTransform);
    }
    // A missing neighbour counts as the other one.
    Block above = cursor.above == null ? cursor.left : cursor.above;
    Block left = cursor.left == null ? cursor.above : cursor.left;
    int sum = transformSizeOf(above, largest) + transformSizeOf(left, largest);
    return symbols.read(Symbol.TRANSFORM_SIZE.get(largest - 1), sum > largest ? 1 : 0);
  }

  private void readIntraModes(Block block) {
    block.firstReference = Block.NONE;
    block.secondReference = Block.NONE;
    for (int part = 0; part < 4; part++) {
      if (block.partOf(part) == part) {
        int mode =
            intraFrame
                ? symbols.read(Symbol.KEY_LUMA_MODE, modesAround(block, part))
                : symbols.read(Symbol.LUMA_MODE, block.largestTransform(0, 0));
        block.setPart(part, mode, Mv.ZERO, Mv.ZERO);
      }
    }
    block.chromaMode =
        symbols.read(intraFrame ? Symbol.KEY_CHROMA_MODE : Symbol.CHROMA_MODE, block.mode());
  }

  /** The modes of the quarters above and to the left, as one context. */
  private int modesAround(Block block, int quarter) {
    Block above = quarter >= 2 ? block : cursor.above;
    Block left = quarter % 2 == 1 ? block : cursor.left;
    return Mode.INTRA_COUNT * (above == null ? Mode.DC : above.modes[quarter ^ 2])
        + (left == null ? Mode.DC : left.modes[quarter ^ 1]);
  }

  private static int transformSizeOf(@Nullable Block neighbour, int largest) {
    return neighbour == null || neighbour.empty ? largest : neighbour.transformSize;
  }

  private static int emptiness(@Nullable Block neighbour) {
    return neighbour != null && neighbour.empty ? 1 : 0;
  }

  private static int intraCount(@Nullable Block neighbour) {
    return neighbour != null && !neighbour.isInter() ? 1 : 0;
  }
}
