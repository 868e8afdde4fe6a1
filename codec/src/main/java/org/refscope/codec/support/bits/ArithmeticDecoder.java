package org.refscope.codec.support.bits;

import java.util.stream.IntStream;

/**
 * The binary arithmetic decoder that H.264 and HEVC share, with its context variables. Clauses and
 * tables are H.264's (9.3.3.2).
 */
public final class ArithmeticDecoder implements ArithmeticCoder {
  // Table 9-44: rangeTabLPS, four values for each state.
  private static final int[] RANGE_LPS = {
    128, 176, 208, 240, 128, 167, 197, 227, 128, 158, 187, 216, 123, 150, 178, 205, 116, 142, 169,
        195, 111, 135, 160, 185, 105, 128, 152, 175, 100, 122, 144, 166,
    95, 116, 137, 158, 90, 110, 130, 150, 85, 104, 123, 142, 81, 99, 117, 135, 77, 94, 111, 128, 73,
        89, 105, 122, 69, 85, 100, 116, 66, 80, 95, 110,
    62, 76, 90, 104, 59, 72, 86, 99, 56, 69, 81, 94, 53, 65, 77, 89, 51, 62, 73, 85, 48, 59, 69, 80,
        46, 56, 66, 76, 43, 53, 63, 72,
    41, 50, 59, 69, 39, 48, 56, 65, 37, 45, 54, 62, 35, 43, 51, 59, 33, 41, 48, 56, 32, 39, 46, 53,
        30, 37, 43, 50, 29, 35, 41, 48,
    27, 33, 39, 45, 26, 31, 37, 43, 24, 30, 35, 41, 23, 28, 33, 39, 22, 27, 32, 37, 21, 26, 30, 35,
        20, 24, 29, 33, 19, 23, 27, 31,
    18, 22, 26, 30, 17, 21, 25, 28, 16, 20, 23, 27, 15, 19, 22, 25, 14, 18, 21, 24, 14, 17, 20, 23,
        13, 16, 19, 22, 12, 15, 18, 21,
    12, 14, 17, 20, 11, 14, 16, 19, 11, 13, 15, 18, 10, 12, 15, 17, 10, 12, 14, 16, 9, 11, 13, 15,
        9, 11, 12, 14, 8, 10, 12, 14,
    8, 9, 11, 13, 7, 9, 11, 12, 7, 9, 10, 12, 7, 8, 10, 11, 6, 8, 9, 11, 6, 7, 9, 10, 6, 7, 8, 9, 2,
        2, 2, 2
  };

  // Table 9-45: transIdxLPS.
  private static final int[] AFTER_LPS = {
    0, 0, 1, 2, 2, 4, 4, 5, 6, 7, 8, 9, 9, 11, 11, 12, 13, 13, 15, 15, 16, 16, 18, 18, 19, 19, 21,
        21, 22, 22, 23, 24,
    24, 25, 26, 26, 27, 27, 28, 29, 29, 30, 30, 30, 31, 32, 32, 33, 33, 33, 34, 34, 35, 35, 35, 36,
        36, 36, 37, 37, 37, 38, 38, 63
  };

  private static final long[] CONTEXTS =
      IntStream.range(0, 128).mapToLong(ArithmeticDecoder::contextIn).toArray();

  /**
   * The context that follows a bin: at the old state (pStateIdx times two, plus valMPS) after the
   * more probable symbol, and at its complement after the less probable. So the index's low bit is
   * the bin.
   */
  private static final long[] NEXT =
      IntStream.range(0, 256).mapToLong(ArithmeticDecoder::after).toArray();

  static final int FULL_RANGE = 510;

  /** By range: how much of the next bit the bins so far have used up. */
  private static final double[] USED_BITS =
      IntStream.rangeClosed(0, FULL_RANGE)
          .mapToDouble(range -> Math.log((double) FULL_RANGE / range) / Math.log(2))
          .toArray();

  private final long[] contexts;
  private BitReader bits;
  private int range;

  /** The value codIOffset, followed by {@link #spareBits} bits that were read ahead. */
  private long offset;

  private int spareBits;

  /** A decoder that is ready once its contexts are set and {@link #restart} has been called. */
  public ArithmeticDecoder(BitReader bits, int contextCount) {
    this.bits = bits;
    contexts = new long[contextCount];
  }

  @Override
  public void initialiseContext(int context, int m, int n, int sliceQp) {
    contexts[context] = firstState(m, n, sliceQp);
  }

  static long firstState(int m, int n, int sliceQp) {
    int state = Math.max(1, Math.min(126, ((m * Math.max(0, sliceQp)) >> 4) + n));
    return CONTEXTS[state < 64 ? 2 * (63 - state) : 2 * (state - 64) + 1];
  }

  static int lpsRange(long context, int range) {
    return (int) (context >>> (range >> 3 & 56)) & 0xff;
  }

  static boolean moreProbableBin(long context) {
    return (context & 1) == 0;
  }

  static long next(long context, boolean wasMoreProbable) {
    return NEXT[(int) (wasMoreProbable ? ~context : context) & 0xff];
  }

  public long[] saveContexts() {
    return contexts.clone();
  }

  public void restoreContexts(long[] saved) {
    System.arraycopy(saved, 0, contexts, 0, contexts.length);
  }

  /** Starts on other data, with the contexts as they are. */
  public void restartIn(BitReader data) {
    bits = data;
    restart();
  }

  // 9.3.1.2
  public void restart() {
    bits.alignToByte();
    range = FULL_RANGE;
    offset = bits.bits(9);
    spareBits = 0;
    if (offset >= range) {
      throw new StreamException("the arithmetic code starts with an illegal value");
    }
  }

  public int positionBits() {
    return bits.positionBits() - spareBits;
  }

  /** The position with the fraction that the range holds. A bin of probability p adds -log2 p. */
  public double exactPositionBits() {
    return positionBits() + USED_BITS[range];
  }

  /** Whether the decoder has used bits that the slice does not have. */
  public boolean isPastEnd() {
    return bits.bitsLeft() + spareBits < 0;
  }

  /** Gives back the bits read ahead, and returns the reader. */
  public BitReader suspend() {
    bits.seek(positionBits());
    spareBits = 0;
    return bits;
  }

  // 9.3.3.2.1, without branches: which symbol comes is the least predictable thing there is.
  public int decode(int context) {
    long state = contexts[context];
    int lpsRange = lpsRange(state, range);
    int mpsRange = range - lpsRange;
    long threshold = (long) mpsRange << spareBits;
    long excess = offset - threshold;
    long mpsMask = excess >> 63;
    offset = excess + (threshold & mpsMask);
    int outcome = (int) (state ^ mpsMask) & 0xff;
    contexts[context] = NEXT[outcome];
    renormalise(lpsRange + ((mpsRange - lpsRange) & (int) mpsMask));
    return outcome & 1;
  }

  // 9.3.3.2.3
  public int bypass() {
    if (--spareBits < 0) {
      refill();
    }
    long threshold = (long) range << spareBits;
    long mask = (threshold - offset - 1) >> 63;
    offset -= threshold & mask;
    return (int) mask & 1;
  }

  /** Up to 20 bypass bins at once: together they are the digits of one long division. */
  public int bypassBits(int count) {
    spareBits -= count;
    if (spareBits < 0) {
      refill();
    }
    long threshold = (long) range << spareBits;
    long value = offset / threshold;
    offset -= value * threshold;
    return (int) value;
  }

  // 9.3.3.2.4
  public boolean terminate() {
    if (offset >= (long) (range - 2) << spareBits) {
      return true;
    }
    renormalise(range - 2);
    return false;
  }

  /** The Exp-Golomb suffix of order {@code k} (9.3.2.3). */
  public int bypassExpGolomb(String element, int k) {
    int value = 0;
    int order = k;
    while (bypass() != 0) {
      value += 1 << order;
      if (++order > 20) {
        throw new StreamException(element + " is too large");
      }
    }
    while (order-- > 0) {
      value += bypass() << order;
    }
    return value;
  }

  private void renormalise(int newRange) {
    int shift = Integer.numberOfLeadingZeros(newRange) - 23;
    range = newRange << shift;
    spareBits -= shift;
    if (spareBits < 0) {
      refill();
    }
  }

  private void refill() {
    offset = offset << 32 | Integer.toUnsignedLong(bits.peek32());
    bits.skip(32);
    spareBits += 32;
  }

  private static long after(int outcome) {
    boolean wasMoreProbable = outcome < 128;
    int state = wasMoreProbable ? outcome : 255 - outcome;
    int index = state >> 1;
    int mps = state & 1;
    return contextIn(
        wasMoreProbable
            ? 2 * Math.min(index + 1, 62) + mps
            : 2 * AFTER_LPS[index] + (index == 0 ? 1 - mps : mps));
  }

  /**
   * A context holds the complement of its state in its low byte, and the state's four ranges in its
   * high bytes, which takes one table look-up out of the chain from bin to bin.
   */
  private static long contextIn(int state) {
    long context = 255L - state;
    for (int quarter = 0; quarter < 4; quarter++) {
      context |= (long) RANGE_LPS[4 * (state >> 1) + quarter] << (32 + 8 * quarter);
    }
    return context;
  }
}
