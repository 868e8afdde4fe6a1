package org.refscope.codec.format.av1.predict;

/**
 * What becomes of a filter's sum (7.11.3.2): {@code (sum + offset) >> shift}, within limits. Taps
 * add up to 128, so two passes add 14 bits, and each pass takes some of them off again.
 *
 * @param ofBytes whether the filter's inputs have only 8 bits
 */
record Rounding(int offset, int shift, int min, int max, boolean ofBytes) {
  /** Half of a compound prediction is kept less this, so that it fits 16 bits. */
  static final int BIAS = 1 << 13;

  private static final int TAP_BITS = 7;

  /** The fraction bits that the first pass leaves, and that halves of a compound keep. */
  static int fractionBits(int bitDepth) {
    return bitDepth == 12 ? 2 : 4;
  }

  /** For the horizontal pass, if a vertical one follows. */
  static Rounding first(int bitDepth) {
    int shift = TAP_BITS - fractionBits(bitDepth);
    return new Rounding(1 << (shift - 1), shift, Short.MIN_VALUE, Short.MAX_VALUE, bitDepth == 8);
  }

  /** For the vertical pass after that one. */
  static Rounding second(int bitDepth, boolean compound) {
    return last(bitDepth, compound, fractionBits(bitDepth), 0);
  }

  /** For the only pass. A horizontal one is rounded twice, as if a vertical one followed. */
  static Rounding only(int bitDepth, boolean compound, boolean horizontal) {
    return last(bitDepth, compound, 0, horizontal && !compound ? first(bitDepth).offset : 0);
  }

  /** For a mix of two finished predictions, or of the two halves of a compound. */
  static Rounding mix(int bitDepth, boolean compound) {
    int shift = Masks.BITS + (compound ? fractionBits(bitDepth) : 0);
    int offset = (1 << (shift - 1)) + (compound ? Masks.FULL * BIAS : 0);
    return new Rounding(offset, shift, 0, (1 << bitDepth) - 1, false);
  }

  /** The part of the offset that may be added after the shift. */
  int bias() {
    return offset >> shift;
  }

  /** The rest of the offset. */
  int remainder() {
    return offset & ((1 << shift) - 1);
  }

  short apply(int sum) {
    return (short) Math.max(min, Math.min(max, (sum + offset) >> shift));
  }

  private static Rounding last(int bitDepth, boolean compound, int inputFractionBits, int extra) {
    int shift = TAP_BITS + inputFractionBits - (compound ? fractionBits(bitDepth) : 0);
    int half = 1 << (shift - 1);
    boolean ofBytes = bitDepth + inputFractionBits == 8;
    return compound
        ? new Rounding(half - (BIAS << shift), shift, Short.MIN_VALUE, Short.MAX_VALUE, ofBytes)
        : new Rounding(half + extra, shift, 0, (1 << bitDepth) - 1, ofBytes);
  }
}
