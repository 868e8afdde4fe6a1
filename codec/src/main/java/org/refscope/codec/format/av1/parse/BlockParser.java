package org.refscope.codec.format.av1.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.motion.ProjectedMotion;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.StreamException;

/** Reads one block: what all blocks have, then its prediction, then its residual (5.11.5). */
final class BlockParser {
  private static final Symbol SKIP = Symbol.flag("skip", BitKind.RESIDUAL_FLAGS);
  private static final Symbol SKIP_MODE = Symbol.flag("skip_mode", BitKind.MODES);
  private static final Symbol IS_INTER = Symbol.flag("is_inter", BitKind.MODES);
  private static final Symbol USE_INTRABC = Symbol.flag("use_intrabc", BitKind.MODES);

  private final Cursor cursor;
  private final SymbolReader reader;
  private final @Nullable Derivation wanted;
  private final SegmentParser segments;
  private final DeltaParser deltas;
  private final IntraParser intra;
  private final InterParser inter;
  private final TxSizeParser txSizes;
  private final ResidualParser residual;
  private int endOfPreviousBits;

  BlockParser(
      Cursor cursor,
      ProjectedMotion field,
      @Nullable SegmentMap earlierSegments,
      @Nullable Derivation wanted) {
    this.cursor = cursor;
    this.wanted = wanted;
    reader = cursor.reader;
    segments = new SegmentParser(cursor, earlierSegments);
    deltas = new DeltaParser(cursor);
    intra = new IntraParser(cursor);
    inter = new InterParser(cursor, field);
    txSizes = new TxSizeParser(cursor);
    residual = new ResidualParser(cursor);
  }

  /** At the start of each row of superblocks. */
  void beginRow() {
    residual.beginRow();
  }

  void beginSuperblock() {
    deltas.beginSuperblock();
  }

  void parse(int row, int column, int size) {
    ParsedFrame frame = cursor.frame;
    if (frame.chroma == Chroma.YUV422 && BlockSize.inPlane(size, 1, 0) == BlockSize.INVALID) {
      throw new StreamException(
          "partition gives a block of " + BlockSize.name(size) + ", which 4:2:2 does not allow");
    }
    cursor.moveTo(row, column, size);
    Block block = cursor.block;
    cursor.derivation = wanted != null && wanted.isFor(block) ? wanted : null;
    readSegmentAndSkip(block);
    deltas.read();
    readPrediction(block);
    txSizes.read();
    residual.read();
    block.bits = reader.positionBits() - endOfPreviousBits;
    endOfPreviousBits += block.bits;
    frame.add(block);
    if (cursor.trace != null) {
      cursor.trace.endBlock(cursor.derivation != null);
    }
  }

  private void readSegmentAndSkip(Block block) {
    boolean segmentFirst = segments.precedesSkip();
    if (segmentFirst) {
      segments.read();
    }
    block.skipMode =
        allowsSkipMode(block)
            && reader.readFlag(
                SKIP_MODE, Cursor.count(cursor.above.skipMode, cursor.left.skipMode));
    block.skip =
        block.skipMode
            || cursor.hasFeature(Segmentation.SKIP)
            || reader.readFlag(SKIP, Cursor.count(cursor.above.skip, cursor.left.skip));
    if (!segmentFirst) {
      segments.read();
    }
    block.lossless = cursor.tools.isLossless(block.segment);
  }

  private boolean allowsSkipMode(Block block) {
    return !cursor.tools.skipModeReferences.isEmpty()
        && block.isAtLeast8x8()
        && !cursor.hasFeature(Segmentation.SKIP)
        && !cursor.hasFeature(Segmentation.REFERENCE)
        && !cursor.hasFeature(Segmentation.GLOBAL_MOTION);
  }

  private void readPrediction(Block block) {
    block.hasVector =
        cursor.header.isIntra()
            ? cursor.header.blockCopy && reader.readFlag(USE_INTRABC, 0)
            : readIsInter(block);
    if (!block.hasVector) {
      intra.read();
    } else if (cursor.header.isIntra()) {
      inter.readBlockCopy();
    } else {
      inter.read();
    }
  }

  private boolean readIsInter(Block block) {
    if (cursor.hasFeature(Segmentation.REFERENCE)) {
      return cursor.tools.segmentation.value(block.segment, Segmentation.REFERENCE) != Block.INTRA;
    }
    if (block.skipMode || cursor.hasFeature(Segmentation.GLOBAL_MOTION)) {
      return true;
    }
    int intraNeighbours =
        Cursor.count(
            block.hasAbove && !cursor.above.isInter(), block.hasLeft && !cursor.left.isInter());
    boolean hasBoth = block.hasAbove && block.hasLeft;
    return reader.readFlag(
        IS_INTER, hasBoth ? (intraNeighbours == 2 ? 3 : intraNeighbours) : 2 * intraNeighbours);
  }
}
