package org.refscope.codec.format.av1.parse;

import java.util.OptionalInt;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.motion.CandidateSearch;
import org.refscope.codec.format.av1.motion.ProjectedMotion;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.StreamException;

/** Reads an inter block's mode, and works out its vectors (5.11.23, 5.11.26). */
final class InterParser {
  private static final BitKind KIND = BitKind.VECTORS;
  private static final Symbol NEW_MV = Symbol.choice("new_mv", KIND, "NEWMV", "another mode");
  private static final Symbol ZERO_MV = Symbol.choice("zero_mv", KIND, "GLOBALMV", "another mode");
  private static final Symbol REF_MV = Symbol.choice("ref_mv", KIND, "NEARESTMV", "NEARMV");
  private static final Symbol COMPOUND_MODE =
      Symbol.of(
          new Element(
              "compound_mode",
              KIND,
              value -> value + " (" + Mode.name(Mode.NEAREST_NEARESTMV + value) + ")"),
          8);
  private static final Symbol DRL_MODE =
      Symbol.choice("drl_mode", KIND, "this entry", "a later entry");

  /** By half the context of ref_mv, and by that of new_mv. */
  private static final byte[][] COMPOUND_CONTEXTS = {
    {0, 1, 1, 1, 1, 1}, {1, 2, 3, 4, 4, 4}, {4, 4, 5, 6, 7, 7}
  };

  private final Cursor cursor;
  private final SymbolReader reader;
  private final ReferenceParser references;
  private final CandidateSearch search;
  private final VectorParser differences;
  private final InterToolParser tools;

  InterParser(Cursor cursor, ProjectedMotion field) {
    this.cursor = cursor;
    reader = cursor.reader;
    references = new ReferenceParser(cursor);
    search = new CandidateSearch(cursor.tile, field);
    differences = new VectorParser(cursor);
    tools = new InterToolParser(cursor);
  }

  void read() {
    Block block = cursor.block;
    references.read();
    findCandidates(block);
    block.yMode = readMode(block);
    int entry = readEntry(block.yMode);
    block.mv0 = vectorFor(block, 0, entry);
    block.mv1 = block.isCompound() ? vectorFor(block, 1, entry) : 0;
    tools.read();
  }

  /** Its vector starts from the first candidate that is not zero. */
  void readBlockCopy() {
    Block block = cursor.block;
    findCandidates(block);
    int entry = search.stack.mv(0, 0) != 0 ? 0 : 1;
    int predicted = search.stack.mv(entry, 0);
    block.mv0 =
        predicted != 0
            ? addDifference(entry, predicted)
            : addDifference(Block.NONE, BlockCopy.defaultVector(cursor.tile, block));
    BlockCopy.check(cursor.tile, block);
    block.verticalFilter = Block.BILINEAR;
    block.horizontalFilter = Block.BILINEAR;
  }

  private void findCandidates(Block block) {
    search.search(block, cursor.derivation != null);
    if (cursor.derivation != null) {
      cursor.derivation.noteSearch(search);
    }
  }

  private int readMode(Block block) {
    if (block.skipMode) {
      return Mode.NEAREST_NEARESTMV;
    }
    if (cursor.hasFeature(Segmentation.SKIP) || cursor.hasFeature(Segmentation.GLOBAL_MOTION)) {
      return Mode.GLOBALMV;
    }
    if (block.isCompound()) {
      return Mode.NEAREST_NEARESTMV
          + reader.read(
              COMPOUND_MODE, COMPOUND_CONTEXTS[search.nearContext / 2][search.newContext]);
    }
    if (!reader.readFlag(NEW_MV, search.newContext)) {
      return Mode.NEWMV;
    }
    if (!reader.readFlag(ZERO_MV, search.globalContext)) {
      return Mode.GLOBALMV;
    }
    return reader.readFlag(REF_MV, search.nearContext) ? Mode.NEARMV : Mode.NEARESTMV;
  }

  /** A new vector chooses among the first three entries, and a near one among the next three. */
  private int readEntry(int mode) {
    boolean near = Mode.hasNear(mode);
    if (!near && mode != Mode.NEWMV && mode != Mode.NEW_NEWMV) {
      return 0;
    }
    int entry = near ? 1 : 0;
    int last = Math.min(entry + 2, search.stack.size() - 1);
    while (entry < last && reader.readFlag(DRL_MODE, search.stack.choiceContext(entry))) {
      entry++;
    }
    return entry;
  }

  private int vectorFor(Block block, int list, int entry) {
    int mode = Mode.ofVector(block.yMode, list);
    if (mode == Mode.NEWMV) {
      return addDifference(entry, search.stack.mv(entry, list));
    }
    boolean global = mode == Mode.GLOBALMV;
    int mv = global ? search.global(list) : search.stack.mv(entry, list);
    if (cursor.derivation != null) {
      cursor.derivation.choices.add(
          new Derivation.Choice(global ? Block.NONE : entry, mv, OptionalInt.empty()));
    }
    return mv;
  }

  private int addDifference(int entry, int predicted) {
    int difference = differences.read();
    int x = Mv.x(predicted) + Mv.x(difference);
    int y = Mv.y(predicted) + Mv.y(difference);
    if (Math.max(Math.abs(x), Math.abs(y)) >= Mv.LIMIT) {
      throw new StreamException(
          "mv_class gives the vector (" + x + ", " + y + "), past the limit of " + (Mv.LIMIT - 1));
    }
    if (cursor.derivation != null) {
      cursor.derivation.choices.add(
          new Derivation.Choice(entry, predicted, OptionalInt.of(difference)));
    }
    return Mv.of(x, y);
  }
}
