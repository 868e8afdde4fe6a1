package org.refscope.codec.format.vc1;

import org.refscope.codec.support.bits.BitReader;

/** How far a B frame lies on the way from one of its anchors to the other. */
record BFraction(int numerator, int denominator) {

  /** What the reserved code gives, and a header that has no BFRACTION. */
  static final BFraction NONE = new BFraction(0, 1);

  /** What the code of a BI picture gives. */
  static final BFraction BI = new BFraction(0, 0);

  private static final int SHORT_BITS = 3;
  private static final int LONG_BITS = 7;
  private static final int SHORT_CODES = 7;
  private static final int FIRST_LONG_CODE = 0b1110000;
  private static final int BI_CODE = 0b1111111;

  /** In the order of the codes. */
  private static final int[] NUMERATORS = {
    1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 2, 3, 4, 5, 6, 1, 3, 5, 7
  };

  private static final int[] DENOMINATORS = {
    2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 7, 7, 7, 7, 7, 8, 8, 8, 8
  };

  static BFraction read(BitReader bits) {
    boolean isLong = bits.peek32() >>> (Integer.SIZE - SHORT_BITS) == SHORT_CODES;
    int code = bits.bits("BFRACTION", isLong ? LONG_BITS : SHORT_BITS);
    int index = isLong ? code - FIRST_LONG_CODE + SHORT_CODES : code;
    if (index < NUMERATORS.length) {
      return new BFraction(NUMERATORS[index], DENOMINATORS[index]);
    }
    return code == BI_CODE ? BI : NONE;
  }

  boolean isKnown() {
    return numerator > 0;
  }

  boolean isAfter(BFraction other) {
    return numerator * other.denominator > other.numerator * denominator;
  }

  String describe() {
    return numerator + "/" + denominator;
  }
}
