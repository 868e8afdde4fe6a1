package org.refscope.codec.support.bits;

/** Writes what {@link ArithmeticDecoder} reads, with that class's packed states (H.264 9.3.4). */
public final class ArithmeticEncoder implements ArithmeticCoder {
  private static final int QUARTER = 256;
  private static final int HALF = 512;

  private final BitWriter bits;
  private final long[] contexts;
  private int low;
  private int range;
  private boolean atFirstBit;

  /** Bits that wait for a carry to be settled. */
  private int outstandingBits;

  /** An encoder that is ready once its contexts are set. */
  public ArithmeticEncoder(BitWriter bits, int contextCount) {
    this.bits = bits;
    contexts = new long[contextCount];
    range = ArithmeticDecoder.FULL_RANGE;
    atFirstBit = true;
  }

  @Override
  public void initialiseContext(int context, int m, int n, int sliceQp) {
    contexts[context] = ArithmeticDecoder.firstState(m, n, sliceQp);
  }

  public void encode(int context, boolean bin) {
    long state = contexts[context];
    int lpsRange = ArithmeticDecoder.lpsRange(state, range);
    boolean likely = bin == ArithmeticDecoder.moreProbableBin(state);
    range -= lpsRange;
    if (!likely) {
      low += range;
      range = lpsRange;
    }
    contexts[context] = ArithmeticDecoder.next(state, likely);
    renormalise();
  }

  public void bypass(boolean bin) {
    low = 2 * low + (bin ? range : 0);
    if (low >= 2 * HALF) {
      low -= 2 * HALF;
      put(true);
    } else if (low < HALF) {
      put(false);
    } else {
      low -= HALF;
      outstandingBits++;
    }
  }

  /** The Exp-Golomb suffix of order {@code k}. */
  public void bypassExpGolomb(int value, int k) {
    int rest = value;
    int order = k;
    for (; rest >= 1 << order; order++) {
      bypass(true);
      rest -= 1 << order;
    }
    bypass(false);
    while (order-- > 0) {
      bypass((rest >> order & 1) == 1);
    }
  }

  /**
   * A true bin ends the code with a 1 bit, which at the end of a slice is its stop bit. Later bins
   * start a new code, with the contexts as they are.
   */
  public void terminate(boolean bin) {
    range -= 2;
    if (!bin) {
      renormalise();
      return;
    }
    low += range;
    range = 2;
    renormalise();
    put((low & HALF) != 0);
    bits.bits(2, (low >> 7) | 1);
    low = 0;
    range = ArithmeticDecoder.FULL_RANGE;
    atFirstBit = true;
  }

  private void renormalise() {
    for (; range < QUARTER; range *= 2, low *= 2) {
      if (low < QUARTER) {
        put(false);
      } else if (low >= HALF) {
        low -= HALF;
        put(true);
      } else {
        low -= QUARTER;
        outstandingBits++;
      }
    }
  }

  private void put(boolean bit) {
    if (!atFirstBit) {
      bits.flag(bit);
    }
    atFirstBit = false;
    for (; outstandingBits > 0; outstandingBits--) {
      bits.flag(!bit);
    }
  }
}
