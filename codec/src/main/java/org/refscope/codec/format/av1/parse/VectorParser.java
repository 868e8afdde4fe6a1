package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.model.BitKind;

/** Reads the difference between a vector and its prediction (5.11.31, 5.11.32). */
final class VectorParser {
  private static final BitKind KIND = BitKind.VECTORS;
  private static final Symbol JOINT =
      Symbol.choice("mv_joint", KIND, "no difference", "only x", "only y", "y and x");
  private static final Symbol SIGN = Symbol.choice("mv_sign", KIND, "+", "-");
  private static final int CLASSES = 11;
  private static final Symbol CLASS = Symbol.of("mv_class", KIND, CLASSES);
  private static final Symbol SMALL_BIT = Symbol.flag("mv_class0_bit", KIND);
  private static final Symbol SMALL_QUARTERS = Symbol.of("mv_class0_fr", KIND, 4);
  private static final Symbol SMALL_EIGHTH = Symbol.flag("mv_class0_hp", KIND);
  private static final Symbol BIT = Symbol.flag("mv_bit", KIND);
  private static final Symbol QUARTERS = Symbol.of("mv_fr", KIND, 4);
  private static final Symbol EIGHTH = Symbol.flag("mv_hp", KIND);

  private final SymbolReader reader;
  private final FrameHeader header;

  VectorParser(Cursor cursor) {
    reader = cursor.reader;
    header = cursor.header;
  }

  int read() {
    // Block copy, which only intra frames have, has probabilities of its own.
    int set = header.isIntra() ? 1 : 0;
    int joint = reader.read(JOINT, set);
    int y = (joint & 2) != 0 ? readComponent(2 * set) : 0;
    int x = (joint & 1) != 0 ? readComponent(2 * set + 1) : 0;
    return Mv.of(x, y);
  }

  /**
   * Each class covers twice the lengths of the one before. Fractions that are not coded are full.
   */
  private int readComponent(int context) {
    boolean negative = reader.readFlag(SIGN, context);
    int lengthClass = reader.read(CLASS, context);
    boolean small = lengthClass == 0;
    int whole = small ? bit(SMALL_BIT, context) : 1 << lengthClass;
    for (int i = 0; i < lengthClass; i++) {
      whole += bit(BIT, (CLASSES - 1) * context + i) << i;
    }
    int quarters = 3;
    if (!header.integerVectors) {
      quarters =
          small ? reader.read(SMALL_QUARTERS, 2 * context + whole) : reader.read(QUARTERS, context);
    }
    int eighth = header.highPrecision ? bit(small ? SMALL_EIGHTH : EIGHTH, context) : 1;
    int length = 8 * whole + 2 * quarters + eighth + 1;
    return negative ? -length : length;
  }

  private int bit(Symbol symbol, int context) {
    return reader.readFlag(symbol, context) ? 1 : 0;
  }
}
