package org.refscope.codec.format.h264.reconstruct;

/** Two predictions are weighted and summed, rounded by {@code shift} bits, and then offset. */
record Mix(int weight0, int weight1, int shift, int offset) {
  int rounding() {
    return 1 << shift >> 1;
  }

  /** Whether every partial result for 8-bit samples fits a signed lane of 16 bits. */
  boolean fitsShorts() {
    return 255 * (Math.abs(weight0) + Math.abs(weight1)) + rounding() + Math.abs(offset)
        <= Short.MAX_VALUE;
  }
}
