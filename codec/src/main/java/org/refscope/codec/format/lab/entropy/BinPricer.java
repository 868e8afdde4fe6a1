package org.refscope.codec.format.lab.entropy;

import java.util.Arrays;

/** Adds up what bins would cost under the present probabilities, and changes none of them. */
public final class BinPricer extends BinCoder {
  private static final int STEP_BITS = 6;
  private static final int UNITS_PER_BIT = 256;
  private static final int[] PRICES = new int[(Probabilities.ONE >> STEP_BITS) + 1];

  static {
    Arrays.setAll(
        PRICES,
        step ->
            (int)
                Math.round(
                    -UNITS_PER_BIT
                        * StrictMath.log((step + 0.5) / PRICES.length)
                        / StrictMath.log(2)));
  }

  private final char[] ofZero;
  private int units;

  public BinPricer(Probabilities probabilities) {
    ofZero = probabilities.ofZero;
  }

  @Override
  public int bin(int context, int value) {
    units +=
        PRICES[(value == 0 ? ofZero[context] : Probabilities.ONE - ofZero[context]) >> STEP_BITS];
    return value;
  }

  @Override
  public int raw(int count, int value) {
    units += count * UNITS_PER_BIT;
    return value;
  }

  /** The price since the last call. */
  public float takeBits() {
    float bits = (float) units / UNITS_PER_BIT;
    units = 0;
    return bits;
  }
}
