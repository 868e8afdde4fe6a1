package org.refscope.codec.format.av1.transform;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.refscope.codec.format.av1.transform.InverseTransform.COLUMN_SHIFT;
import static org.refscope.codec.format.av1.transform.LineTransform.FRACTION_BITS;
import static org.refscope.codec.format.av1.transform.LineTransform.HALF;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The inverse transform on the Vector API, with a row or a column of the block in each lane. */
final class VectorTransformKernels implements TransformKernels {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  static @Nullable TransformKernels create() {
    return INTS.length() >= 4 && INTS.length() <= 16 ? new VectorTransformKernels() : null;
  }

  @Override
  public void butterflies(int[] steps, int[] work, int lanes, int max) {
    for (int lane = 0; lane < lanes; lane += INTS.length()) {
      run(steps, work, lane, max);
    }
  }

  private static void run(int[] steps, int[] work, int lane, int max) {
    IntVector highest = IntVector.broadcast(INTS, max);
    IntVector lowest = IntVector.broadcast(INTS, ~max);
    IntVector half = IntVector.broadcast(INTS, HALF);
    for (int at = 0; at < steps.length; at += Butterflies.STEP_SIZE) {
      IntVector x = IntVector.fromArray(INTS, work, steps[at] + lane);
      IntVector y = IntVector.fromArray(INTS, work, steps[at + 1] + lane);
      int a = steps[at + 2] + lane;
      int b = steps[at + 3] + lane;
      if (steps[at + 4] == 0) {
        x.add(y).min(highest).max(lowest).intoArray(work, a);
        x.sub(y).min(highest).max(lowest).intoArray(work, b);
      } else {
        IntVector cos = IntVector.broadcast(INTS, steps[at + 4]);
        IntVector sin = IntVector.broadcast(INTS, steps[at + 5]);
        x.mul(cos).sub(y.mul(sin)).add(half).lanewise(ASHR, FRACTION_BITS).intoArray(work, a);
        x.mul(sin).add(y.mul(cos)).add(half).lanewise(ASHR, FRACTION_BITS).intoArray(work, b);
      }
    }
  }

  @Override
  public void storeRow(int[] work, int from, int sign, int[] residual, int to, int width) {
    for (int x = 0; x < width; x += INTS.length()) {
      IntVector.fromArray(INTS, work, from + x)
          .mul(sign)
          .add(1 << (COLUMN_SHIFT - 1))
          .lanewise(ASHR, COLUMN_SHIFT)
          .intoArray(residual, to + x);
    }
  }
}
