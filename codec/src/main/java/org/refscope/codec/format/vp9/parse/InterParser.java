package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.syntax.CompressedHeader;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.support.bits.StreamException;

/** Reads an inter block's references, modes and interpolation filter, and works out its vectors. */
final class InterParser {
  /** The context of a neighbour that has no filter, or of two that disagree. */
  private static final int NO_FILTER = 3;

  private final Cursor cursor;
  private final SymbolReader symbols;
  private final Vp9Header header;
  private final ReferenceParser references;
  private final Candidates candidates;
  private final VectorParser differences;

  InterParser(
      Cursor cursor,
      SymbolReader symbols,
      CompressedHeader frameModes,
      @Nullable MotionField previous) {
    this.cursor = cursor;
    this.symbols = symbols;
    header = cursor.frame.header();
    references = new ReferenceParser(cursor, symbols, frameModes.referenceMode);
    candidates = new Candidates(cursor, previous);
    differences = new VectorParser(symbols, header.highPrecision);
  }

  void read() {
    Block block = cursor.block;
    references.read();
    if (!header.canPredictFrom(block.firstReference - 1)
        || (block.isCompound() && !header.canPredictFrom(block.secondReference - 1))) {
      throw new StreamException(
          "ref_frame names a picture whose size cannot be scaled to this one's");
    }
    int context = modeContext();
    boolean still = header.segmentation.skips(block.segment);
    if (block.isBelow8x8()) {
      if (still) {
        throw new StreamException(
            "segment_id names a segment with the skip feature, in a block below 8x8");
      }
      block.filter = readFilter();
      for (int part = 0; part < 4; part++) {
        if (block.partOf(part) == part) {
          readVectors(block, part, symbols.read(Symbol.INTER_MODE, context));
        }
      }
    } else {
      int mode = still ? Mode.ZERO : symbols.read(Symbol.INTER_MODE, context);
      block.filter = readFilter();
      readVectors(block, 0, mode);
    }
  }

  /** The first reference that has a usable size; the scanner has seen that there is one. */
  int concealingReference() {
    return header.canPredictFrom(0)
        ? Block.LAST
        : header.canPredictFrom(1) ? Block.GOLDEN : Block.ALTREF;
  }

  private void readVectors(Block block, int part, int mode) {
    int first = vectorOf(block, part, mode, 0);
    int second = block.isCompound() ? vectorOf(block, part, mode, 1) : Mv.ZERO;
    block.setPart(part, mode, first, second);
  }

  private int vectorOf(Block block, int part, int mode, int which) {
    Derivation.Search log =
        cursor.derivation == null ? null : cursor.derivation.searchFor(block, part);
    if (mode == Mode.ZERO && log == null) {
      return Mv.ZERO;
    }
    // A part codes its difference from the whole block's candidate.
    boolean ofPart = block.isBelow8x8() && mode != Mode.NEW;
    int candidate =
        candidates.find(which, ofPart ? part : Candidates.WHOLE_BLOCK, mode == Mode.NEAR, log);
    boolean precise = header.highPrecision && Mv.isShort(candidate);
    int predicted =
        mode == Mode.ZERO
            ? Mv.ZERO
            : precise || ofPart ? candidate : Mv.inQuarterSamples(candidate);
    if (log != null) {
      log.predicted = predicted;
    }
    return mode == Mode.NEW ? differences.addTo(predicted, precise) : predicted;
  }

  /** Sorts the modes of the first two candidate places into seven cases. */
  private int modeContext() {
    int intra = 0;
    int zero = 0;
    int coded = 0;
    for (int place = 0; place < 2; place++) {
      Block neighbour = candidates.neighbour(place);
      if (neighbour != null) {
        intra += neighbour.isInter() ? 0 : 1;
        zero += neighbour.mode() == Mode.ZERO ? 1 : 0;
        coded += neighbour.mode() == Mode.NEW ? 1 : 0;
      }
    }
    if (intra > 0) {
      return 4 + intra;
    }
    return coded > 0 ? 2 + coded : 2 - zero;
  }

  private int readFilter() {
    if (header.filter != Vp9Header.SWITCHABLE_FILTER) {
      return header.filter;
    }
    int above = filterOf(cursor.above);
    int left = filterOf(cursor.left);
    int context =
        left == NO_FILTER || left == above ? above : above == NO_FILTER ? left : NO_FILTER;
    return symbols.read(Symbol.FILTER, context);
  }

  private static int filterOf(@Nullable Block neighbour) {
    return neighbour != null && neighbour.isInter() ? neighbour.filter : NO_FILTER;
  }
}
