package org.refscope.codec.format.h264.parse;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/** A variable-length code of at most 16 bits, for the values 0, 1, 2 and so on. */
public final class CodeTable {
  private static final int TAIL_BITS = 4;

  private final String element;
  private final List<String> codes;

  /**
   * Value and length by the count of leading zeros and the bits after the first one: no CAVLC code
   * has more than a few of those.
   */
  private final short[] lookup = new short[17 << (TAIL_BITS + 1)];

  /** {@code codes} are strings of 0 and 1, or "-" for a value that has none. */
  CodeTable(String element, List<String> codes) {
    this.element = element;
    this.codes = codes;
    for (int slot = 0; slot < lookup.length; slot++) {
      int tail = slot & ((2 << TAIL_BITS) - 1);
      String bits =
          "0".repeat(slot >> (TAIL_BITS + 1)) + Integer.toBinaryString(2 << TAIL_BITS | tail);
      for (int value = 0; value < codes.size(); value++) {
        if (bits.startsWith(codes.get(value))) {
          lookup[slot] = (short) (value << 5 | codes.get(value).length());
        }
      }
    }
  }

  int read(BitReader bits) {
    int word = bits.peek32();
    int zeros = Integer.numberOfLeadingZeros(word | 0x8000);
    int entry = lookup[zeros << (TAIL_BITS + 1) | (word << (zeros + 1)) >>> (31 - TAIL_BITS)];
    if (entry == 0) {
      bits.skip(zeros);
      bits.requireInside(element);
      throw new StreamException(element + " has no valid code");
    }
    bits.skip(entry & 31);
    return entry >> 5;
  }

  public void write(BitWriter bits, int value) {
    bits.bits(codes.get(value).length(), Integer.parseInt(codes.get(value), 2));
  }
}
