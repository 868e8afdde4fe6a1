package org.refscope.codec.format.lab.encode;

import org.refscope.codec.format.lab.blocks.Candidates;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.pixels.HalfSamples;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;

/** Finds a square's vector into one reference: from likely starts, downhill in ever finer steps. */
final class MotionSearch {
  private static final int[] ACROSS = {-1, 1, 0, 0, -1, 1, -1, 1};
  private static final int[] DOWN = {0, 0, -1, 1, -1, -1, 1, 1};
  private static final int MAX_STEPS = 24;
  private static final int WIDEST_QUARTERS = 256;

  /** With a larger mean difference than this, the likely starts have probably all missed. */
  private static final int LOST_LEVELS = 4;

  /** A vector, the predictor that suits it best, and its bits. */
  record Found(int vector, int predictorIndex, int predictor, int bits, float cost) {
    int difference() {
      return Motion.moved(vector, -Motion.x(predictor), -Motion.y(predictor));
    }
  }

  private final Judge judge;
  private final Plane luma;
  private final int[] predictors = new int[Candidates.PREDICTOR_LENGTH];
  private final int[] triedVectors = new int[Long.SIZE];
  private final int[] triedDifferences = new int[Long.SIZE];
  private long filledSlots;
  private Contest square = new Contest();
  private int predictor;
  private int best;
  private float least;

  MotionSearch(Judge judge) {
    this.judge = judge;
    luma = judge.source.plane(0);
  }

  /** {@code hint} is one more start, or {@link Motion#NONE}. */
  Found search(Contest where, int list, int index, int hint) {
    square = where;
    filledSlots = 0;
    HalfSamples reference = judge.builder.inter.halfSamples(list, index);
    long[] candidates =
        judge.builder.candidates.predictors(where.x, where.y, where.size, list, index);
    least = Float.MAX_VALUE;
    for (int i = 0; i < predictors.length; i++) {
      predictors[i] = (int) candidates[i];
      predictor = predictors[i];
      test(reference, predictor);
    }
    predictor = best;
    if (hint != Motion.NONE) {
      test(reference, Motion.of(index, Motion.x(hint), Motion.y(hint)));
    }
    if (where.size == CodingUnit.MAX_SIZE && least > LOST_LEVELS * where.size * where.size) {
      int centre = best;
      for (int reach = 16; reach <= WIDEST_QUARTERS; reach *= 2) {
        ring(reference, centre, reach, 8);
      }
      descend(reference, 8, MAX_STEPS);
    }
    descend(reference, 4, MAX_STEPS);
    descend(reference, 2, 1);
    descend(reference, 1, 3);
    int nearest = 0;
    for (int i = 1; i < predictors.length; i++) {
      nearest =
          bits(best, predictors[i]) + i < bits(best, predictors[nearest]) + nearest ? i : nearest;
    }
    int bits = bits(best, predictors[nearest]) + nearest + index;
    return new Found(
        best,
        nearest,
        predictors[nearest],
        bits,
        least + judge.roughLambda * (bits - bits(best, predictor)));
  }

  private void descend(HalfSamples reference, int quarters, int maxSteps) {
    int centre = Motion.NONE;
    for (int step = 0; step < maxSteps && centre != best; step++) {
      centre = best;
      ring(reference, centre, quarters, 4);
    }
  }

  private void ring(HalfSamples reference, int centre, int quarters, int points) {
    for (int i = 0; i < points; i++) {
      test(reference, Motion.moved(centre, ACROSS[i] * quarters, DOWN[i] * quarters));
    }
  }

  private void test(HalfSamples reference, int vector) {
    // Half the range, so that the difference from any predictor can be coded.
    if (Math.max(Math.abs(Motion.x(vector)), Math.abs(Motion.y(vector))) > Motion.MAX_COMPONENT / 2
        && least < Float.MAX_VALUE) {
      return;
    }
    float cost = judge.roughLambda * bits(vector, predictor);
    if (cost < least) {
      cost += difference(reference, vector);
    }
    if (cost < least) {
      least = cost;
      best = vector;
    }
  }

  /**
   * A descent keeps meeting vectors that it has tried, so their differences are remembered. One
   * that was cut short stays too large, since the least cost only falls.
   */
  private int difference(HalfSamples reference, int vector) {
    int slot = (Motion.x(vector) + 11 * Motion.y(vector)) & (Long.SIZE - 1);
    if ((filledSlots >> slot & 1) == 0 || triedVectors[slot] != vector) {
      filledSlots |= 1L << slot;
      triedVectors[slot] = vector;
      triedDifferences[slot] =
          reference.differenceUpTo(
              least,
              4 * square.x + Motion.x(vector),
              4 * square.y + Motion.y(vector),
              luma,
              luma.at(square.x, square.y),
              square.size);
    }
    return triedDifferences[slot];
  }

  private static int bits(int vector, int predictor) {
    return bitsOf(Motion.x(vector) - Motion.x(predictor))
        + bitsOf(Motion.y(vector) - Motion.y(predictor));
  }

  /** The length of a signed Exp-Golomb code. */
  private static int bitsOf(int difference) {
    return 65 - 2 * Integer.numberOfLeadingZeros(Math.abs(difference));
  }
}
