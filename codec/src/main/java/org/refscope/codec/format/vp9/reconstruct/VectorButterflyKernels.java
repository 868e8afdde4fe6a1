package org.refscope.codec.format.vp9.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** Runs the butterflies on the Vector API, with products of 32 bits. */
final class VectorButterflyKernels implements ButterflyKernels {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  static @Nullable ButterflyKernels create() {
    return INTS.length() >= 4 && PITCH % INTS.length() == 0 ? new VectorButterflyKernels() : null;
  }

  @Override
  public void run(int[] butterflies, int[] work, int lanes) {
    for (int lane = 0; lane < lanes; lane += INTS.length()) {
      runVector(butterflies, work, lane);
    }
  }

  private static void runVector(int[] butterflies, int[] work, int lane) {
    IntVector half = IntVector.broadcast(INTS, 1 << (Cosines.BITS - 1));
    for (int at = 0; at < butterflies.length; at += BUTTERFLY_SIZE) {
      IntVector x = IntVector.fromArray(INTS, work, butterflies[at] + lane);
      IntVector y = IntVector.fromArray(INTS, work, butterflies[at + 1] + lane);
      int first = butterflies[at + 2] + lane;
      int second = butterflies[at + 3] + lane;
      if (butterflies[at + 4] == 0) {
        x.add(y).intoArray(work, first);
        x.sub(y).intoArray(work, second);
      } else {
        IntVector cos = IntVector.broadcast(INTS, butterflies[at + 4]);
        IntVector sin = IntVector.broadcast(INTS, butterflies[at + 5]);
        x.mul(cos).sub(y.mul(sin)).add(half).lanewise(ASHR, Cosines.BITS).intoArray(work, first);
        x.mul(sin).add(y.mul(cos)).add(half).lanewise(ASHR, Cosines.BITS).intoArray(work, second);
      }
    }
  }
}
