package org.refscope.codec.format.lab.blocks;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.pixels.HalfSamples;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;

/** Predicts squares from one or two references. */
public final class InterPredictor {
  private static final int SIDE = CodingUnit.MAX_SIZE;

  private final Kernels kernels;
  private final Samples[][] references = new Samples[2][];
  private final @Nullable HalfSamples[][] halves = new HalfSamples[2][];

  /** The two halves of a bi-prediction, one above the other. */
  private final Plane pair = new Plane(SIDE, 2 * SIDE, 0);

  public InterPredictor(Surroundings around) {
    kernels = around.kernels();
    for (int list = 0; list < 2; list++) {
      references[list] = around.references().get(list).toArray(Samples[]::new);
      halves[list] = new HalfSamples[references[list].length];
    }
  }

  public HalfSamples halfSamples(int list, int index) {
    HalfSamples known = halves[list][index];
    if (known == null) {
      known = references[list][index].halfSamples(kernels);
      halves[list][index] = known;
    }
    return known;
  }

  /**
   * Writes all three planes of the square at a luma position, at the same place in {@code target}.
   */
  public void predict(long motion, int x, int y, int size, Samples target) {
    for (int number = 0; number < 3; number++) {
      Plane plane = target.plane(number);
      int shift = Math.min(1, number);
      int at = plane.at(x >> shift, y >> shift);
      int only = onlyList(motion);
      if (only >= 0) {
        predictOne(number, only, Motion.inList(motion, only), x, y, size, plane, at);
      } else {
        predictPair(number, motion, x, y, size);
        kernels.average(pair.samples, 0, SIDE * SIDE, SIDE, plane, at, size >> shift);
      }
    }
  }

  /** The sum of absolute differences between a square of {@code luma} and its prediction. */
  public int difference(long motion, int x, int y, int size, Plane luma) {
    int only = onlyList(motion);
    if (only >= 0) {
      int vector = Motion.inList(motion, only);
      return halfSamples(only, Motion.index(vector))
          .difference(
              4 * x + Motion.x(vector), 4 * y + Motion.y(vector), luma, luma.at(x, y), size, size);
    }
    predictPair(0, motion, x, y, size);
    return kernels.differenceFromAverage(
        pair.samples, 0, SIDE * SIDE, SIDE, luma, luma.at(x, y), size, size);
  }

  /** The one list that is used, or -1 if both are. */
  private static int onlyList(long motion) {
    if (Motion.inList(motion, 1) == Motion.NONE) {
      return 0;
    }
    return Motion.inList(motion, 0) == Motion.NONE ? 1 : -1;
  }

  private void predictPair(int plane, long motion, int x, int y, int size) {
    for (int list = 0; list < 2; list++) {
      predictOne(plane, list, Motion.inList(motion, list), x, y, size, pair, list * SIDE * SIDE);
    }
  }

  private void predictOne(
      int plane, int list, int vector, int x, int y, int size, Plane target, int at) {
    int quarterX = 4 * x + Motion.x(vector);
    int quarterY = 4 * y + Motion.y(vector);
    if (plane == 0) {
      halfSamples(list, Motion.index(vector)).predict(quarterX, quarterY, size, target, at);
      return;
    }
    // A quarter of a luma sample is an eighth of a chroma sample.
    Plane source = references[list][Motion.index(vector)].plane(plane);
    int eighthX = HalfSamples.clamp(quarterX, size, 2 * source.width);
    int eighthY = HalfSamples.clamp(quarterY, size, 2 * source.height);
    kernels.bilinear(
        source,
        source.at(eighthX >> 3, eighthY >> 3),
        eighthX & 7,
        eighthY & 7,
        target,
        at,
        size / 2);
  }
}
