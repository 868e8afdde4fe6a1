package org.refscope.codec.format.vp9.syntax;

import org.refscope.codec.support.bits.BitReader;

/** A header element that is a magnitude, then its sign. */
final class SignedNumber {
  private SignedNumber() {}

  static int read(BitReader bits, String element, int count) {
    int start = bits.positionBits();
    int magnitude = bits.bits(count);
    int value = bits.bits(1) == 0 ? magnitude : -magnitude;
    bits.requireInside(element);
    bits.note(element, start, value);
    return value;
  }
}
