package org.refscope.codec.format.av1.parse;

import java.util.stream.IntStream;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/**
 * Reads one transform block's coefficients (5.11.39). The levels come first, backwards from the
 * last one and up to 15. Then, forwards, come the signs and what is left of larger levels.
 */
final class CoefficientParser {
  private static final BitKind KIND = BitKind.LUMA;
  private static final Symbol ALL_ZERO = Symbol.flag("all_zero", BitKind.RESIDUAL_FLAGS);

  /** By the number of positions, from 16 to 1024. */
  private static final Symbol[] END_CLASS =
      IntStream.range(0, 7)
          .mapToObj(i -> Symbol.of("eob_pt_" + (16 << i), KIND, 5 + i))
          .toArray(Symbol[]::new);

  private static final Symbol END_TOP_BIT = Symbol.flag("eob_extra", KIND);
  private static final Element END_BITS = Element.ofLevels("eob_extra_bit");
  private static final Symbol LAST_BASE = Symbol.of("coeff_base_eob", KIND, 3);
  private static final Symbol BASE = Symbol.of("coeff_base", KIND, 4);
  private static final Symbol RANGE = Symbol.of("coeff_br", KIND, 4);
  private static final Symbol DC_SIGN = Symbol.flag("dc_sign", KIND);
  private static final Element SIGN = Element.ofLevels("sign_bit");
  private static final Element REST = Element.ofLevels("golomb_length_bit, golomb_data_bit");

  /** From these levels on, coeff_br and then a Golomb code follow. */
  private static final int MAX_BASE = 3;

  private static final int MAX_RANGE = 15;
  private static final int LEVEL_MASK = (1 << 20) - 1;

  private final Cursor cursor;
  private final SymbolReader reader;
  private final TxTypeParser types;
  private final Dequantiser dequantiser;

  /**
   * A cell is {@code | level: 4 | level, up to 3: 4 |}, so that one sum serves both contexts. All
   * are 0 between transform blocks.
   */
  private final char[] grid = new char[Scan.STRIDE * Scan.STRIDE];

  /** The steps of the scan whose level is not 0, last first. */
  private final int[] found =
      new int[TransformBlock.MAX_CODED_SIDE * TransformBlock.MAX_CODED_SIDE];

  CoefficientParser(Cursor cursor) {
    this.cursor = cursor;
    reader = cursor.reader;
    types = new TxTypeParser(cursor);
    dequantiser = new Dequantiser(cursor.frame);
  }

  /** Returns whether there are any, and if so adds the transform block to the frame's data. */
  boolean read(TransformBlock transform, LevelContexts contexts) {
    int size = transform.size;
    if (cursor.trace != null) {
      cursor.trace.beginLevels(
          transform.plane, transform.x, transform.y, TxSize.width(size), TxSize.height(size));
    }
    int sizeClass = (TxSize.squareInside(size) + TxSize.squareAround(size) + 1) / 2;
    boolean empty =
        reader.readFlag(
            ALL_ZERO, 13 * sizeClass + contexts.emptinessContext(cursor.block, transform));
    int summary = 0;
    if (!empty) {
      transform.type = types.read(transform);
      Scan scan = Scan.of(size, transform.type);
      int planeClass = Math.min(transform.plane, 1);
      int last = readLastPosition(scan, sizeClass, planeClass);
      transform.count = readLevels(scan, last, sizeClass, planeClass);
      summary = readSigns(transform, scan, contexts);
    }
    types.remember(transform);
    contexts.set(transform, summary);
    return !empty;
  }

  /** The place in the scan of the last level that is not 0: eob - 1. */
  private int readLastPosition(Scan scan, int sizeClass, int planeClass) {
    int endClass =
        reader.read(
            END_CLASS[scan.log2Width + scan.log2Height - 4],
            2 * planeClass + (scan.twoDimensional ? 0 : 1));
    if (endClass < 2) {
      return endClass;
    }
    int lowBits = endClass - 2;
    boolean upper = reader.readFlag(END_TOP_BIT, 9 * (2 * sizeClass + planeClass) + lowBits);
    return ((upper ? 3 : 2) << lowBits) + reader.readLiteral(END_BITS, lowBits);
  }

  /** Fills the grid, and returns how many levels are not 0. */
  private int readLevels(Scan scan, int last, int sizeClass, int planeClass) {
    int[] steps = scan.steps;
    int table = 2 * sizeClass + planeClass;
    int firstRangeContext = 21 * (2 * Math.min(sizeClass, TxSize.TX_32X32) + planeClass);
    int lastContext =
        last == 0 ? 0 : last <= steps.length / 8 ? 1 : last <= steps.length / 4 ? 2 : 3;
    int lastBase = 1 + reader.read(LAST_BASE, 4 * table + lastContext);
    // The last level has no neighbours yet.
    keep(steps[last], lastBase, firstRangeContext, 0);
    found[0] = steps[last];
    int count = 1;
    for (int place = last - 1; place >= 0; place--) {
      int step = steps[place];
      int cell = Scan.cell(step);
      int nearest = grid[cell + 1] + grid[cell + Scan.STRIDE] + grid[cell + scan.third];
      int around = (nearest + grid[cell + scan.fourth] + grid[cell + scan.fifth]) & 15;
      int context = Scan.baseContext(step);
      int base =
          reader.readLevel(
              BASE, 42 * table + (context == 0 ? 0 : context + Math.min((around + 1) >> 1, 4)));
      keep(step, base, firstRangeContext, nearest);
      found[count] = step;
      count += -base >>> 31;
    }
    return count;
  }

  /** Reads the rest of a level, if it has any, and puts it into the grid. */
  private void keep(int step, int base, int firstRangeContext, int nearest) {
    int level =
        base < MAX_BASE
            ? base
            : readRange(
                firstRangeContext
                    + Scan.rangeContext(step)
                    + Math.min(((nearest >> 4) + 1) >> 1, 6));
    grid[Scan.cell(step)] = (char) (level << 4 | base);
  }

  private int readRange(int context) {
    int level = MAX_BASE;
    int more;
    do {
      more = reader.readLevel(RANGE, context);
      level += more;
    } while (more == 3 && level < MAX_RANGE);
    return level;
  }

  /** Stores the coefficients, and returns what the block leaves in its {@link LevelContexts}. */
  private int readSigns(TransformBlock transform, Scan scan, LevelContexts contexts) {
    int first = cursor.frame.allocate(TransformBlock.HEADER_INTS + transform.count);
    int[] data = cursor.frame.data;
    int[] levels = cursor.derivation == null ? null : new int[scan.steps.length];
    dequantiser.prepare(cursor.block, transform);
    int sum = 0;
    int dcSign = 0;
    int lastRow = 0;
    int lastColumn = 0;
    for (int i = transform.count - 1, at = first + TransformBlock.HEADER_INTS; i >= 0; i--, at++) {
      int step = found[i];
      int cell = Scan.cell(step);
      int negative;
      if (cell == 0) {
        int context = 3 * Math.min(transform.plane, 1) + contexts.signContext(transform);
        negative = reader.readFlag(DC_SIGN, context) ? 1 : 0;
        dcSign = negative == 1 ? LevelContexts.NEGATIVE : LevelContexts.POSITIVE;
      } else {
        negative = reader.readBit(SIGN);
      }
      int level = grid[cell] >> 4;
      grid[cell] = 0;
      if (level == MAX_RANGE) {
        level = (level + reader.readGolomb(REST)) & LEVEL_MASK;
      }
      sum += level;
      lastRow = Math.max(lastRow, Scan.row(step));
      lastColumn = Math.max(lastColumn, Scan.column(step));
      int position = Scan.row(step) << scan.log2Width | Scan.column(step);
      data[at] =
          TransformBlock.packCoefficient(position, dequantiser.scale(position, level, negative));
      if (levels != null) {
        levels[position] = negative == 1 ? -level : level;
      }
    }
    transform.usedRows = lastRow + 1;
    transform.usedColumns = lastColumn + 1;
    transform.store(data, first);
    if (cursor.derivation != null && levels != null) {
      cursor.derivation.noteLevels(transform, 1 << scan.log2Width, levels);
    }
    return dcSign | Math.min(sum, LevelContexts.MAX_SUM);
  }
}
