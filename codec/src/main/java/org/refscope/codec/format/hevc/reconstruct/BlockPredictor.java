package org.refscope.codec.format.hevc.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Weight;

/** Predicts one plane of a block, with the fastest interpolator that can. */
final class BlockPredictor {
  private final Interpolator plain;
  private final PackedInterpolator packed = new PackedInterpolator();
  private final @Nullable StripInterpolator strips;

  BlockPredictor(@Nullable FilterKernels vector) {
    strips = vector == null ? null : new StripInterpolator(vector);
    plain = new Interpolator(strips);
  }

  void predictOne(SourceBlock source, Weight weight, Plane target, int at) {
    if (!weight.isNeutral()) {
      plain.predict(source, weight, target, at);
    } else if (strips != null && StripInterpolator.suits(source, target, at)) {
      strips.predict(source, null, target, at);
    } else if (source.isAtWholeSample()) {
      copy(source, target, at);
    } else if (target.wide) {
      plain.predict(source, weight, target, at);
    } else {
      packed.predict(source, target, at);
    }
  }

  void predictBi(
      SourceBlock source0,
      Weight weight0,
      SourceBlock source1,
      Weight weight1,
      Plane target,
      int at) {
    boolean neutral = weight0.isNeutral() && weight1.isNeutral();
    if (neutral && strips != null && StripInterpolator.suits(source0, target, at)) {
      strips.predict(source0, source1, target, at);
    } else if (neutral && !target.wide) {
      packed.predictBi(source0, source1, target, at);
    } else {
      plain.predictBi(source0, weight0, source1, weight1, target, at);
    }
  }

  private static void copy(SourceBlock source, Plane target, int at) {
    for (int y = 0; y < source.height; y++) {
      target.copyRun(
          source.plane, source.at + y * source.plane.width, at + y * target.width, source.width);
    }
  }
}
