package org.refscope.codec.format.lab.encode;

import org.refscope.codec.format.h264.reconstruct.ForwardTransform;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Transform;

/**
 * Transforms the difference between two blocks, and rounds it to levels with an eye on their cost.
 */
final class Quantiser {
  /** A level is rounded up from this fraction of a step on; the smaller one is cheaper. */
  private static final float ROUNDING = 0.38f;

  /** About what a last level of 1 costs, and each zero that it keeps in the block. */
  private static final float LAST_LEVEL_BITS = 3.5f;

  private static final float ZERO_BITS = 0.5f;

  /** The squared lengths of the transforms' basis vectors, by frequency modulo 4. */
  private static final double[] FORWARD_4 = {4, 10, 4, 10};

  private static final double[] INVERSE_4 = {4, 2.5, 4, 2.5};
  private static final double[] BOTH_8 = {8, 578 / 64.0, 5, 578 / 64.0};

  private final int size;
  private final int[] zigzag;
  private final float[] toSteps;
  private final float squaredStep;
  private final float bitPrice;
  private final int[] block = new int[64];
  private final float[] steps = new float[64];
  private float gain;

  /** {@code lambda} is the squared error that one bit is worth. */
  Quantiser(int size, int qp, float lambda) {
    this.size = size;
    zigzag = Transform.zigzag(size);
    toSteps = new float[size * size];
    Transform transform = new Transform(size, qp);
    double step = 0;
    for (int i = toSteps.length - 1; i >= 0; i--) {
      step = transform.scale(i) * length(size == 4 ? INVERSE_4 : BOTH_8, zigzag[i]) / 256;
      toSteps[i] = (float) (1 / (step * length(size == 4 ? FORWARD_4 : BOTH_8, zigzag[i])));
    }
    squaredStep = (float) (step * step);
    bitPrice = lambda / squaredStep;
  }

  float squaredStep() {
    return squaredStep;
  }

  /** By how much the latest levels lower the squared error. */
  float gain() {
    return gain;
  }

  /**
   * Quantises a block of two planes of one shape; returns how many levels there are up to the last.
   */
  int quantise(Plane source, Plane prediction, int at, short[] levels, int from) {
    for (int y = 0, row = at; y < size; y++, row += source.stride) {
      for (int x = 0; x < size; x++) {
        block[y * size + x] = source.samples[row + x] - prediction.samples[row + x];
      }
    }
    transform();
    for (int i = 0; i < toSteps.length; i++) {
      steps[i] = Math.abs(block[zigzag[i]]) * toSteps[i];
    }
    int count = countWorthCoding();
    float sum = 0;
    for (int i = 0; i < count; i++) {
      int level = Math.min(Transform.MAX_LEVEL, (int) (steps[i] + ROUNDING));
      sum += level * (2 * steps[i] - level);
      levels[from + i] = (short) (block[zigzag[i]] < 0 ? -level : level);
    }
    gain = sum * squaredStep;
    return count;
  }

  /** Leaves out the last levels for as long as they cost more than they bring. */
  private int countWorthCoding() {
    int last = levelBefore(toSteps.length);
    while (last >= 0) {
      int previous = levelBefore(last);
      if (2 * steps[last] - 1
          > bitPrice * (LAST_LEVEL_BITS + ZERO_BITS * Math.min(16, last - previous - 1))) {
        break;
      }
      last = previous;
    }
    return last + 1;
  }

  private int levelBefore(int end) {
    int at = end - 1;
    while (at >= 0 && steps[at] < 1 - ROUNDING + 0.001f) {
      at--;
    }
    return at;
  }

  private double length(double[] squared, int place) {
    return Math.sqrt(squared[place % 4] * squared[place / size % 4]);
  }

  private void transform() {
    if (size == 4) {
      ForwardTransform.apply(block, 0);
      return;
    }
    for (int i = 0; i < 8; i++) {
      pass8(block, 8 * i, 1);
    }
    for (int i = 0; i < 8; i++) {
      pass8(block, i, 8);
    }
  }

  /** The transpose of H.264's inverse transform of 8 (8.5.13). */
  private static void pass8(int[] values, int at, int step) {
    int sum0 = values[at] + values[at + 7 * step];
    int sum1 = values[at + step] + values[at + 6 * step];
    int sum2 = values[at + 2 * step] + values[at + 5 * step];
    int sum3 = values[at + 3 * step] + values[at + 4 * step];
    int gap0 = values[at] - values[at + 7 * step];
    int gap1 = values[at + step] - values[at + 6 * step];
    int gap2 = values[at + 2 * step] - values[at + 5 * step];
    int gap3 = values[at + 3 * step] - values[at + 4 * step];
    int odd0 = gap1 + gap2 + gap0 + (gap0 >> 1);
    int odd1 = gap0 - gap3 - gap2 - (gap2 >> 1);
    int odd2 = gap0 + gap3 - gap1 - (gap1 >> 1);
    int odd3 = gap1 - gap2 + gap3 + (gap3 >> 1);
    values[at] = sum0 + sum1 + sum2 + sum3;
    values[at + step] = odd0 + (odd3 >> 2);
    values[at + 2 * step] = sum0 - sum3 + ((sum1 - sum2) >> 1);
    values[at + 3 * step] = odd1 + (odd2 >> 2);
    values[at + 4 * step] = sum0 + sum3 - sum1 - sum2;
    values[at + 5 * step] = odd2 - (odd1 >> 2);
    values[at + 6 * step] = ((sum0 - sum3) >> 1) - sum1 + sum2;
    values[at + 7 * step] = (odd0 >> 2) - odd3;
  }
}
