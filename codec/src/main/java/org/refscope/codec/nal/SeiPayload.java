package org.refscope.codec.nal;

import java.util.Optional;
import org.refscope.codec.bits.BitReader;

/** Walks the messages of a unit of supplemental information. */
public final class SeiPayload {
  private SeiPayload() {}

  /** Moves {@code bits} to the payload of the first message of that type, if there is one. */
  public static Optional<BitReader> find(BitReader bits, int wantedType) {
    while (bits.hasMoreData()) {
      long type = readSum(bits);
      long sizeBits = 8 * readSum(bits);
      if (sizeBits > bits.bitsLeft()) {
        break;
      }
      if (type == wantedType) {
        return Optional.of(bits);
      }
      bits.skip((int) sizeBits);
    }
    return Optional.empty();
  }

  private static long readSum(BitReader bits) {
    long sum = 0;
    int part;
    do {
      part = bits.bits(8);
      sum += part;
    } while (part == 255);
    return sum;
  }
}
