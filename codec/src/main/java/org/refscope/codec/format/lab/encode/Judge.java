package org.refscope.codec.format.lab.encode;

import java.util.Arrays;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.CodingUnitSyntax;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.entropy.BinPricer;
import org.refscope.codec.format.lab.entropy.Probabilities;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;

/** Weighs ways to code a unit: the cost of each is its squared error plus lambda times its bits. */
final class Judge {
  /** A block whose squared error is below this many squared steps is not worth transforming. */
  private static final float QUIET_STEPS = 1.1f;

  /** A bit is worth this times 2 to the power (QP - 12) / 3 in squared error. */
  private static final double LAMBDA_FACTOR = 0.7;

  final PictureBuilder builder;
  final Samples source;
  final CodingUnitSyntax syntax;
  final BinPricer pricer;
  final Kernels kernels;
  final float lambda;

  /** The same price, against sums of absolute differences. */
  final float roughLambda;

  private final Quantiser[] quantisers = new Quantiser[4];

  /** The squared error of all predictions since it was last cleared. */
  private int predictionError;

  Judge(
      Surroundings around,
      PictureBuilder builder,
      Samples source,
      Probabilities probabilities,
      float lambda) {
    this.builder = builder;
    this.source = source;
    this.lambda = lambda;
    kernels = around.kernels();
    syntax = new CodingUnitSyntax(builder.cells);
    pricer = new BinPricer(probabilities);
    roughLambda = (float) Math.sqrt(lambda);
    Arrays.setAll(
        quantisers,
        i ->
            new Quantiser(
                4 << (i % 2), i < 2 ? around.qp() : Transform.chromaQp(around.qp()), lambda));
  }

  /** The price of a bit grows with the square of the quantiser's step. */
  static float lambdaFor(int qp) {
    return (float) (LAMBDA_FACTOR * StrictMath.pow(2, (qp - 12) / 3.0));
  }

  float headBits(CodingUnit unit) {
    syntax.head(pricer, unit);
    return pricer.takeBits();
  }

  /** The sum of absolute differences between the source's luma and what the picture holds there. */
  int roughError(int at, int size) {
    Plane own = builder.samples.plane(0);
    return kernels.differenceFromAverage(
        own.samples, at, at, own.stride, source.plane(0), at, size, size);
  }

  /** Gives an inter unit, whose prediction stands in the picture, its best residual or none. */
  float settleResidual(CodingUnit unit) {
    predictionError = 0;
    float withResidual = 0;
    for (int block = 0; block < unit.blocks(); block++) {
      withResidual += settleBlock(unit, block);
    }
    if (unit.hasResidual()) {
      withResidual += lambda * headBits(unit);
    }
    Mode mode = unit.mode;
    boolean any = unit.hasResidual();
    int[] counts = any ? unit.counts.clone() : unit.counts;
    Arrays.fill(unit.counts, 0);
    unit.mode = mode == Mode.MERGE ? Mode.SKIP : mode;
    float without = predictionError + lambda * headBits(unit);
    if (!any || without <= withResidual) {
      return without;
    }
    unit.mode = mode;
    System.arraycopy(counts, 0, unit.counts, 0, counts.length);
    return withResidual;
  }

  /** Gives one predicted transform block its levels, or none if they are not worth their bits. */
  float settleBlock(CodingUnit unit, int block) {
    int number = unit.planeOf(block);
    int size = unit.sizeOf(block);
    Plane prediction = builder.samples.plane(number);
    int at = unit.positionOf(block, prediction);
    int error = kernels.squaredError(source.plane(number), at, prediction, at, size);
    predictionError += error;
    Quantiser quantiser = quantisers[2 * Math.min(1, number) + size / 8];
    unit.counts[block] = 0;
    float empty = error + lambda * blockBits(unit, block);
    if (error < (size == 8 ? QUIET_STEPS : QUIET_STEPS / 2) * quantiser.squaredStep()) {
      return empty;
    }
    unit.counts[block] =
        quantiser.quantise(
            source.plane(number), prediction, at, unit.levels, block * CodingUnit.BLOCK_ROOM);
    float coded =
        unit.counts[block] == 0
            ? empty
            : error - quantiser.gain() + lambda * blockBits(unit, block);
    unit.counts[block] = coded < empty ? unit.counts[block] : 0;
    return Math.min(coded, empty);
  }

  private float blockBits(CodingUnit unit, int block) {
    syntax.transformBlock(pricer, unit, block);
    return pricer.takeBits();
  }
}
