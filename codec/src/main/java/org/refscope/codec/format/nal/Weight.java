package org.refscope.codec.format.nal;

/**
 * How one plane of one reference is weighted.
 *
 * @param factor the weight, over 2 to the power of {@code log2Denominator}
 * @param log2Denominator the same for all references of a slice
 * @param offset what is added, in sample values
 */
public record Weight(int factor, int log2Denominator, int offset) {
  public static final Weight NEUTRAL = new Weight(1, 0, 0);

  public boolean isNeutral() {
    return factor == 1 << log2Denominator && offset == 0;
  }
}
