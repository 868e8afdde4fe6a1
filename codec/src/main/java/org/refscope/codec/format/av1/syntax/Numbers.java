package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** The codes that only AV1's headers have. */
final class Numbers {
  private Numbers() {}

  /** A value below {@code count}, in the fewest bits: ns(n). */
  static int below(BitReader bits, String element, int count) {
    int start = bits.positionBits();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    int shortCodes = (1 << width) - count;
    int code = bits.bits(width - 1);
    int value = code < shortCodes ? code : 2 * code - shortCodes + bits.bits(1);
    bits.requireInside(element);
    bits.note(element, start, value);
    return value;
  }

  /** The end of a header that has a unit to itself. */
  static void trailingBits(BitReader bits) {
    if (!bits.flag("trailing_one_bit")) {
      throw new StreamException("it does not end where its elements do");
    }
    byteAlignment(bits, "trailing_zero_bits");
  }

  static void byteAlignment(BitReader bits, String element) {
    if (bits.bits(element, -bits.positionBits() & 7) != 0) {
      throw new StreamException("it does not end where its elements do");
    }
  }

  /** The smallest k for which {@code size << k} reaches {@code target}. */
  static int log2ToReach(int size, int target) {
    int k = 0;
    while (size << k < target) {
      k++;
    }
    return k;
  }
}
