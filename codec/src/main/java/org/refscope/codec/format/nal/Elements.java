package org.refscope.codec.format.nal;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads of fixed length whose values have a limit. */
public final class Elements {
  private Elements() {}

  /** One of {@code count} choices, in as few bits as hold them all. */
  public static int index(BitReader bits, String element, int count) {
    int length = count <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(count - 1);
    return atMost(bits, element, length, count - 1);
  }

  public static int atMost(BitReader bits, String element, int lengthBits, int max) {
    int value = bits.bits(element, lengthBits);
    if (value > max) {
      throw StreamException.outOfRange(element, value, 0, max);
    }
    return value;
  }
}
