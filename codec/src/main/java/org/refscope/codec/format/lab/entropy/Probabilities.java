package org.refscope.codec.format.lab.entropy;

import java.util.Arrays;

/**
 * The adaptive probabilities of a set of contexts. Each starts at one half and learns fast at
 * first.
 */
public final class Probabilities {
  static final int BITS = 15;
  static final int ONE = 1 << BITS;

  /** By how many bins a context has seen: the step towards each new bin is 2 to the minus this. */
  private static final byte[] SHIFTS = new byte[96];

  static {
    for (int seen = 0; seen < SHIFTS.length; seen++) {
      SHIFTS[seen] = (byte) (31 - Integer.numberOfLeadingZeros(seen + 4));
    }
  }

  /** The probability of a 0, out of {@link #ONE}. */
  final char[] ofZero;

  private final byte[] seen;

  public Probabilities(int contexts) {
    ofZero = new char[contexts];
    seen = new byte[contexts];
    Arrays.fill(ofZero, (char) (ONE / 2));
  }

  void learn(int context, int bin) {
    int count = seen[context];
    int now = ofZero[context];
    ofZero[context] =
        (char) (bin == 0 ? now + ((ONE - now) >> SHIFTS[count]) : now - (now >> SHIFTS[count]));
    seen[context] = (byte) Math.min(count + 1, SHIFTS.length - 1);
  }
}
