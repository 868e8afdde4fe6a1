package org.refscope.codec.format.h264.reconstruct;

/** Two predictions are weighted and summed, rounded by {@code shift} bits, and then offset. */
record Mix(int weight0, int weight1, int shift, int offset) {
  int rounding() {
    return 1 << shift >> 1;
  }

  /** Whether every partial result for 8-bit samples fits a signed lane of 16 bits. */
  boolean fitsShorts() {
    int highest = 255 * (Math.max(weight0, 0) + Math.max(weight1, 0)) + rounding();
    int lowest = 255 * (Math.min(weight0, 0) + Math.min(weight1, 0));
    return highest + Math.max(offset, 0) <= Short.MAX_VALUE
        && lowest + Math.min(offset, 0) >= Short.MIN_VALUE;
  }
}
