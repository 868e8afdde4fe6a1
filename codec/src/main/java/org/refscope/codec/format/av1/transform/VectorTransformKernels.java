package org.refscope.codec.format.av1.transform;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2S;
import static org.refscope.codec.format.av1.transform.LineTransform.FRACTION_BITS;
import static org.refscope.codec.format.av1.transform.LineTransform.HALF;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Plane;

/** The inverse transform on the Vector API, with a row or a column of the block in each lane. */
final class VectorTransformKernels implements TransformKernels {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;

  /** How many lanes a conversion fills. It leaves any others zero. */
  private static final int STEP = Math.min(INTS.length(), SHORTS.length());

  /** From place {@code 8 - width} on, a mask of the lanes inside a block. */
  private static final short[] INSIDE = {-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0};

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
  public void add(Residual residual, Plane plane, int first) {
    int[] work = residual.work;
    int[] places = residual.rows.places();
    int[] signs = residual.rows.signs();
    short[] samples = plane.samples;
    int max = plane.maxSample();
    int width = residual.width;
    ShortVector inside =
        ShortVector.fromArray(SHORTS, INSIDE, Math.max(0, SHORTS.length() - width));
    for (int y = 0; y < residual.height; y++) {
      int from = places[y ^ residual.mirror];
      IntVector sign = IntVector.broadcast(INTS, signs[y ^ residual.mirror]);
      for (int at = first + y * plane.stride, end = at + width;
          at < end;
          at += STEP, from += STEP) {
        IntVector values =
            IntVector.fromArray(INTS, work, from)
                .mul(sign)
                .add(Residual.HALF)
                .lanewise(ASHR, Residual.FRACTION_BITS)
                .min(max)
                .max(-max);
        ((ShortVector) values.convertShape(I2S, SHORTS, 0))
            .and(inside)
            .add(ShortVector.fromArray(SHORTS, samples, at))
            .max((short) 0)
            .min((short) max)
            .intoArray(samples, at);
      }
    }
  }
}
