package org.refscope.codec.format.vp9.reconstruct;

import java.util.stream.IntStream;

/** The fixed-point arithmetic of the inverse transforms, which has 14 bits behind the point. */
final class Cosines {
  static final int BITS = 14;

  /** Entry k is the cosine of k times a 64th of a half turn; entry 32 - k is its sine. */
  static final int[] COS =
      IntStream.rangeClosed(0, 32)
          .map(k -> (int) Math.round((1 << BITS) * Math.cos(k * Math.PI / 64)))
          .toArray();

  private Cosines() {}

  static int rounded(long product) {
    return (int) ((product + (1 << (BITS - 1))) >> BITS);
  }
}
