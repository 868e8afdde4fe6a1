package org.refscope.codec.format.h264.reconstruct;

/** The forward 4x4 transform (equation 8-415), which SP decoding and the lab codec need. */
public final class ForwardTransform {
  private ForwardTransform() {}

  /** Transforms the 16 values from {@code from} on, in place. */
  public static void apply(int[] block, int from) {
    for (int i = 0; i < 4; i++) {
      pass(block, from + 4 * i, 1);
    }
    for (int i = 0; i < 4; i++) {
      pass(block, from + i, 4);
    }
  }

  private static void pass(int[] values, int at, int step) {
    int outerSum = values[at] + values[at + 3 * step];
    int outerDifference = values[at] - values[at + 3 * step];
    int innerSum = values[at + step] + values[at + 2 * step];
    int innerDifference = values[at + step] - values[at + 2 * step];
    values[at] = outerSum + innerSum;
    values[at + step] = 2 * outerDifference + innerDifference;
    values[at + 2 * step] = outerSum - innerSum;
    values[at + 3 * step] = outerDifference - 2 * innerDifference;
  }
}
