package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.format.vp9.reconstruct.Cosines.COS;
import static org.refscope.codec.format.vp9.reconstruct.Cosines.rounded;

/**
 * The inverse asymmetric discrete sine transform of one line. Coefficient k is {@code in[at + k *
 * step]}.
 */
final class Adst {
  /** The sines of 1 to 4 ninths of a half turn, scaled. */
  private static final long SIN_1 = 5283;

  private static final long SIN_2 = 9929;
  private static final long SIN_3 = 13377;
  private static final long SIN_4 = 15212;

  private final int[] t = new int[16];

  static void of4(int[] in, int at, int step, int[] out) {
    long first = in[at];
    long third = in[at + 2 * step];
    long fourth = in[at + 3 * step];
    long rising = SIN_1 * first + SIN_4 * third + SIN_2 * fourth;
    long falling = SIN_2 * first - SIN_1 * third - SIN_4 * fourth;
    long middle = SIN_3 * in[at + step];
    out[0] = rounded(rising + middle);
    out[1] = rounded(falling + middle);
    out[2] = rounded(SIN_3 * (first - third + fourth));
    out[3] = rounded(rising + falling - middle);
  }

  void of8(int[] in, int at, int step, int[] out) {
    enter(in, at, step, 8);
    mixEight(0);
    out[0] = t[0];
    out[1] = -t[4];
    out[2] = overRootTwo(t[6] + t[7]);
    out[3] = -overRootTwo(t[2] + t[3]);
    out[4] = overRootTwo(t[2] - t[3]);
    out[5] = -overRootTwo(t[6] - t[7]);
    out[6] = t[5];
    out[7] = -t[1];
  }

  void of16(int[] in, int at, int step, int[] out) {
    enter(in, at, step, 16);
    for (int i = 0; i < 4; i++) {
      sumAndDifference(i, i + 4);
    }
    rotatePairs(8, 12, COS[4], COS[28], -COS[28], COS[4]);
    rotatePairs(10, 14, COS[20], COS[12], -COS[12], COS[20]);
    mixEight(0);
    mixEight(8);
    out[0] = t[0];
    out[1] = -t[8];
    out[2] = t[12];
    out[3] = -t[4];
    out[4] = overRootTwo(t[6] + t[7]);
    out[5] = overRootTwo(-t[14] - t[15]);
    out[6] = overRootTwo(t[10] + t[11]);
    out[7] = overRootTwo(-t[2] - t[3]);
    out[8] = overRootTwo(t[2] - t[3]);
    out[9] = overRootTwo(t[11] - t[10]);
    out[10] = overRootTwo(t[14] - t[15]);
    out[11] = overRootTwo(t[7] - t[6]);
    out[12] = t[5];
    out[13] = -t[13];
    out[14] = t[9];
    out[15] = -t[1];
  }

  /** Pairs the coefficients from both ends, and turns each pair by an angle of its own. */
  private void enter(int[] in, int at, int step, int size) {
    for (int i = 0; i < size; i += 2) {
      t[i] = in[at + (size - 1 - i) * step];
      t[i + 1] = in[at + i * step];
    }
    for (int i = 0; i < size / 2; i += 2) {
      int angle = 16 * (2 * i + 1) / size;
      rotatePairs(i, i + size / 2, COS[angle], COS[32 - angle], COS[16 + angle], COS[16 - angle]);
    }
  }

  private void mixEight(int from) {
    sumAndDifference(from, from + 2);
    sumAndDifference(from + 1, from + 3);
    rotatePairs(from + 4, from + 6, COS[8], COS[24], -COS[24], COS[8]);
  }

  /** Turns two pairs, and keeps their sums and differences. It rounds only once, at the end. */
  private void rotatePairs(
      int low, int high, long lowCos, long lowSin, long highCos, long highSin) {
    long lowFirst = t[low] * lowCos + t[low + 1] * lowSin;
    long lowSecond = t[low] * lowSin - t[low + 1] * lowCos;
    long highFirst = t[high] * highCos + t[high + 1] * highSin;
    long highSecond = t[high] * highSin - t[high + 1] * highCos;
    t[low] = rounded(lowFirst + highFirst);
    t[low + 1] = rounded(lowSecond + highSecond);
    t[high] = rounded(lowFirst - highFirst);
    t[high + 1] = rounded(lowSecond - highSecond);
  }

  private void sumAndDifference(int sum, int difference) {
    int first = t[sum];
    t[sum] = first + t[difference];
    t[difference] = first - t[difference];
  }

  private static int overRootTwo(int value) {
    return rounded((long) value * COS[16]);
  }
}
