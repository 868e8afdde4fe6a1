package org.refscope.codec.format.av1.motion;

import org.refscope.codec.format.av1.picture.Arithmetic;

/** Stands for a division: a multiplication and a shift (7.11.3.7). */
final class Divisor {
  private static final int INDEX_BITS = 8;
  private static final int PRECISION_BITS = 14;

  private Divisor() {}

  /** About {@code (value << scaleBits) / divisor}, exactly as the standard rounds it. */
  static long divide(long value, long divisor, int scaleBits) {
    int log2 = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.abs(divisor));
    int leadingBits =
        (int)
            (log2 > INDEX_BITS
                ? Arithmetic.roundSigned(Math.abs(divisor), log2 - INDEX_BITS)
                : Math.abs(divisor) << (INDEX_BITS - log2));
    // The table Div_Lut holds these reciprocals.
    int reciprocal = ((1 << (INDEX_BITS + PRECISION_BITS)) + leadingBits / 2) / leadingBits;
    long product = value * reciprocal * Long.signum(divisor);
    int shift = log2 + PRECISION_BITS - scaleBits;
    return shift < 0 ? product << -shift : Arithmetic.roundSigned(product, shift);
  }
}
