package org.refscope.codec.format.hevc.reconstruct;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Weight;
import org.refscope.codec.support.simd.Contender;

/**
 * HEVC's vector kernels, each with the trials that it has to win. One-byte and two-byte samples
 * have a trial each, so that only the kernels which a stream needs are compiled.
 */
final class Contenders {
  /** A small, typical piece of work for samples of that many bits. */
  private interface Work<T> {
    Runnable prepare(@Nullable T kernels, int bits);
  }

  private static final Contender<FilterKernels> FILTERS =
      contender(FilterKernels.class, Contenders::filterTrial, false);
  private static final Contender<FilterKernels> WIDE_FILTERS =
      contender(FilterKernels.class, Contenders::filterTrial, true);
  private static final Contender<OffsetKernels> OFFSETS =
      contender(OffsetKernels.class, Contenders::offsetTrial, false);
  private static final Contender<OffsetKernels> WIDE_OFFSETS =
      contender(OffsetKernels.class, Contenders::offsetTrial, true);
  private static final Contender<TransformKernels> TRANSFORMS =
      contender(TransformKernels.class, Contenders::transformTrial, false);
  private static final Contender<TransformKernels> WIDE_TRANSFORMS =
      contender(TransformKernels.class, Contenders::transformTrial, true);

  private static final int SIDE = 48;

  private Contenders() {}

  static @Nullable FilterKernels filtersFor(Plane luma) {
    return (luma.wide ? WIDE_FILTERS : FILTERS).forPicture(luma.area());
  }

  static @Nullable OffsetKernels offsetsFor(Plane luma) {
    return (luma.wide ? WIDE_OFFSETS : OFFSETS).forPicture(luma.area());
  }

  static @Nullable TransformKernels transformsFor(Plane luma) {
    return (luma.wide ? WIDE_TRANSFORMS : TRANSFORMS).forPicture(luma.area());
  }

  static Runnable filterTrial(@Nullable FilterKernels vector, int bits) {
    List<Runnable> blocks = new ArrayList<>();
    Plane reference = texture(bits);
    Plane target = texture(bits);
    BlockPredictor predictor = new BlockPredictor(vector);
    for (boolean luma : new boolean[] {true, false}) {
      SourceBlock whole = source(reference, luma, 0, 0);
      SourceBlock beside = source(reference, luma, 3, 0);
      SourceBlock below = source(reference, luma, 0, 3);
      SourceBlock near = source(reference, luma, 1, 1);
      SourceBlock between = source(reference, luma, 2, 2);
      blocks.add(
          () -> {
            predictor.predictBi(whole, Weight.NEUTRAL, near, Weight.NEUTRAL, target, 0);
            predictor.predictBi(beside, Weight.NEUTRAL, between, Weight.NEUTRAL, target, 0);
            predictor.predictOne(below, Weight.NEUTRAL, target, 0);
            predictor.predictOne(whole, Weight.NEUTRAL, target, 0);
          });
    }
    return () -> blocks.forEach(Runnable::run);
  }

  static Runnable offsetTrial(@Nullable OffsetKernels vector, int bits) {
    int[] offsets = {2, 1, 0, -1, -2};
    EdgeOffsets edges = new EdgeOffsets(texture(bits), texture(bits), vector);
    return () -> edges.apply(SIDE + 1, 0, 32, 8, SIDE, offsets);
  }

  static Runnable transformTrial(@Nullable TransformKernels vector, int bits) {
    InverseTransform transform = new InverseTransform(vector);
    Coefficients coefficients = new Coefficients();
    for (int i = 0; i < 6; i++) {
      coefficients.add(i / 2, i % 3, 99 - 40 * i);
    }
    int[] residual = new int[InverseTransform.RESIDUAL_LENGTH];
    Plane plane = texture(bits);
    return () -> {
      for (int log2Size = 3; log2Size <= 5; log2Size += 2) {
        transform.apply(coefficients, log2Size, false, 20 - bits, residual);
        transform.add(residual, 1 << log2Size, plane, 0);
      }
    };
  }

  private static <T> Contender<T> contender(Class<T> type, Work<T> work, boolean wide) {
    return new Contender<>(
        type,
        kernels -> {
          if (kernels != null) {
            // The rehearsal has to reach the calls for the other width too.
            work.prepare(kernels, wide ? 8 : 10).run();
          }
          return work.prepare(kernels, wide ? 10 : 8);
        });
  }

  /** A whole strip and a narrow one. */
  private static SourceBlock source(Plane reference, boolean luma, int fractionX, int fractionY) {
    SourceBlock source = new SourceBlock(reference.wide);
    source.locate(reference, luma, 64 + fractionX, 64 + fractionY, 24, 8);
    return source;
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
