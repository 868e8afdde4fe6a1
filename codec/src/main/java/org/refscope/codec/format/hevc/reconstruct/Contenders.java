package org.refscope.codec.format.hevc.reconstruct;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Weight;
import org.refscope.codec.support.simd.Contender;

/** HEVC's vector kernels, each with the trial that it has to win. */
final class Contenders {
  static final Contender<FilterKernels> FILTERS =
      new Contender<>(FilterKernels.class, Contenders::filterTrial);
  static final Contender<OffsetKernels> OFFSETS =
      new Contender<>(OffsetKernels.class, Contenders::offsetTrial);
  static final Contender<TransformKernels> TRANSFORMS =
      new Contender<>(TransformKernels.class, Contenders::transformTrial);

  private static final int SIDE = 48;

  private Contenders() {}

  static Runnable filterTrial(@Nullable FilterKernels vector) {
    List<Runnable> blocks = new ArrayList<>();
    for (int bits = 8; bits <= 10; bits += 2) {
      Plane reference = texture(bits);
      Plane target = texture(bits);
      BlockPredictor predictor = new BlockPredictor(vector);
      for (boolean luma : new boolean[] {true, false}) {
        SourceBlock whole = new SourceBlock(target.wide);
        SourceBlock between = new SourceBlock(target.wide);
        whole.locate(reference, luma, 64, 64, 16, 8);
        between.locate(reference, luma, 65, 66, 16, 8);
        blocks.add(
            () -> predictor.predictBi(whole, Weight.NEUTRAL, between, Weight.NEUTRAL, target, 0));
      }
    }
    return () -> blocks.forEach(Runnable::run);
  }

  static Runnable offsetTrial(@Nullable OffsetKernels vector) {
    int[] offsets = {2, 1, 0, -1, -2};
    List<EdgeOffsets> depths =
        List.of(
            new EdgeOffsets(texture(8), texture(8), vector),
            new EdgeOffsets(texture(10), texture(10), vector));
    return () -> depths.forEach(edges -> edges.apply(SIDE + 1, 0, 32, 8, SIDE, offsets));
  }

  static Runnable transformTrial(@Nullable TransformKernels vector) {
    InverseTransform transform = new InverseTransform(vector);
    int[] coefficients = new Random(1).ints(32 * 32, -99, 99).toArray();
    int[] residual = new int[32 * 32];
    return () -> {
      for (int log2Size = 4; log2Size <= 5; log2Size++) {
        transform.apply(coefficients, log2Size, false, 8, 8, 12, residual);
      }
    };
  }

  private static Plane texture(int bits) {
    Plane plane = new Plane(new byte[2 * SIDE * SIDE], SIDE, bits, bits > 8);
    Random random = new Random(1);
    for (int at = 0; at < SIDE * SIDE; at++) {
      plane.set(at, random.nextInt(plane.max));
    }
    return plane;
  }
}
