package org.refscope.codec.format.vp9.parse;

import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads a vector's difference from its predictor. Each component is a class of magnitudes, whole
 * samples within that class, quarters, and perhaps an eighth.
 */
final class VectorParser {
  /** The components, in coded order. Each has probabilities of its own. */
  private static final int DOWN = 0;

  private static final int ACROSS = 1;

  private static final int MAX_WHOLE_BITS = 10;
  private static final int MAX_LENGTH = (1 << 14) - 1;

  private final SymbolReader symbols;
  private final boolean frameAllowsEighths;

  VectorParser(SymbolReader symbols, boolean frameAllowsEighths) {
    this.symbols = symbols;
    this.frameAllowsEighths = frameAllowsEighths;
  }

  int addTo(int predicted, boolean inEighths) {
    int joint = symbols.read(Symbol.VECTOR_JOINT, 0);
    int y = Mv.y(predicted) + ((joint & 2) == 0 ? 0 : readComponent(DOWN, inEighths));
    int x = Mv.x(predicted) + ((joint & 1) == 0 ? 0 : readComponent(ACROSS, inEighths));
    if (Math.abs(x) > MAX_LENGTH || Math.abs(y) > MAX_LENGTH) {
      throw StreamException.outOfRange(
          "the vector after mv_class", Math.abs(x) > MAX_LENGTH ? x : y, -MAX_LENGTH, MAX_LENGTH);
    }
    return Mv.of(x, y);
  }

  private int readComponent(int component, boolean inEighths) {
    boolean negative = symbols.readFlag(Symbol.VECTOR_SIGN, component);
    int magnitudeClass = symbols.read(Symbol.VECTOR_CLASS, component);
    int whole;
    int quarters;
    if (magnitudeClass == 0) {
      whole = symbols.read(Symbol.SHORT_VECTOR_BIT, component);
      quarters = symbols.read(Symbol.SHORT_VECTOR_QUARTERS, 2 * component + whole);
    } else {
      whole = 1 << magnitudeClass;
      for (int bit = 0; bit < magnitudeClass; bit++) {
        whole += symbols.read(Symbol.VECTOR_BIT, MAX_WHOLE_BITS * component + bit) << bit;
      }
      quarters = symbols.read(Symbol.VECTOR_QUARTERS, component);
    }
    Symbol lastBit = magnitudeClass == 0 ? Symbol.SHORT_VECTOR_EIGHTH : Symbol.VECTOR_EIGHTH;
    int eighth = 1;
    if (inEighths) {
      eighth = symbols.read(lastBit, component);
    } else if (frameAllowsEighths) {
      symbols.count(lastBit, component, eighth);
    }
    int magnitude = 8 * whole + 2 * quarters + eighth + 1;
    return negative ? -magnitude : magnitude;
  }
}
