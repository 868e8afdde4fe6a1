package org.refscope.codec.format.h264.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The edge filters on the Vector API. A condition is a lane of all ones or all zeros. */
final class VectorEdgeKernels implements EdgeKernels {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_128;

  static @Nullable EdgeKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= COLUMNS ? new VectorEdgeKernels() : null;
  }

  @Override
  public void luma(
      char[] samples,
      int at,
      int stride,
      int alpha,
      int beta,
      short[] limits,
      int column,
      int max) {
    ShortVector p2 = ShortVector.fromCharArray(SPECIES, samples, at - 3 * stride);
    ShortVector p1 = ShortVector.fromCharArray(SPECIES, samples, at - 2 * stride);
    ShortVector p0 = ShortVector.fromCharArray(SPECIES, samples, at - stride);
    ShortVector q0 = ShortVector.fromCharArray(SPECIES, samples, at);
    ShortVector q1 = ShortVector.fromCharArray(SPECIES, samples, at + stride);
    ShortVector q2 = ShortVector.fromCharArray(SPECIES, samples, at + 2 * stride);
    ShortVector limit = ShortVector.fromArray(SPECIES, limits, column);
    ShortVector rise = q0.sub(p0);
    ShortVector filtered =
        p1.sub(p0)
            .abs()
            .max(q1.sub(q0).abs())
            .sub((short) beta)
            .and(rise.abs().sub((short) alpha))
            .and(limit.not())
            .lanewise(ASHR, 15);
    ShortVector flatP = p2.sub(p0).abs().sub((short) beta).lanewise(ASHR, 15);
    ShortVector flatQ = q2.sub(q0).abs().sub((short) beta).lanewise(ASHR, 15);
    ShortVector wider = limit.sub(flatP).sub(flatQ);
    ShortVector delta =
        rise.lanewise(LSHL, 2)
            .add(p1)
            .sub(q1)
            .add((short) 4)
            .lanewise(ASHR, 3)
            .min(wider)
            .max(wider.neg())
            .and(filtered);
    ShortVector middle = p0.add(q0).add((short) 1).lanewise(ASHR, 1);
    ShortVector lowest = limit.neg();
    p2.add(middle)
        .lanewise(ASHR, 1)
        .sub(p1)
        .min(limit)
        .max(lowest)
        .and(flatP)
        .and(filtered)
        .add(p1)
        .intoCharArray(samples, at - 2 * stride);
    p0.add(delta).max((short) 0).min((short) max).intoCharArray(samples, at - stride);
    q0.sub(delta).max((short) 0).min((short) max).intoCharArray(samples, at);
    q2.add(middle)
        .lanewise(ASHR, 1)
        .sub(q1)
        .min(limit)
        .max(lowest)
        .and(flatQ)
        .and(filtered)
        .add(q1)
        .intoCharArray(samples, at + stride);
  }

  @Override
  public void chroma(
      char[] samples,
      int at,
      int stride,
      int alpha,
      int beta,
      short[] limits,
      int column,
      int max) {
    ShortVector limit = ShortVector.fromArray(SPECIES, limits, column).add((short) 1);
    ShortVector p0 = ShortVector.fromCharArray(SPECIES, samples, at - stride);
    ShortVector q0 = ShortVector.fromCharArray(SPECIES, samples, at);
    ShortVector slopeP = ShortVector.fromCharArray(SPECIES, samples, at - 2 * stride).sub(p0);
    ShortVector slopeQ = ShortVector.fromCharArray(SPECIES, samples, at + stride).sub(q0);
    ShortVector rise = q0.sub(p0);
    ShortVector isStep =
        slopeP
            .abs()
            .max(slopeQ.abs())
            .sub((short) beta)
            .and(rise.abs().sub((short) alpha))
            .lanewise(ASHR, 15);
    ShortVector delta =
        rise.mul((short) 3)
            .add(slopeP)
            .sub(slopeQ)
            .add((short) 4)
            .lanewise(ASHR, 3)
            .min(limit)
            .max(limit.neg())
            .and(isStep);
    p0.add(delta).max((short) 0).min((short) max).intoCharArray(samples, at - stride);
    q0.sub(delta).max((short) 0).min((short) max).intoCharArray(samples, at);
  }
}
