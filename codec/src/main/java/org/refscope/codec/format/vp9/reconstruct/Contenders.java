package org.refscope.codec.format.vp9.reconstruct;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** VP9's vector kernels, each with the trial that it has to win. */
final class Contenders {
  static final Contender<TapKernels> TAPS = new Contender<>(TapKernels.class, Contenders::tapTrial);

  static final Contender<ButterflyKernels> BUTTERFLIES =
      new Contender<>(ButterflyKernels.class, Contenders::butterflyTrial);

  private Contenders() {}

  static Runnable butterflyTrial(@Nullable ButterflyKernels vector) {
    ButterflyKernels kernels = vector != null ? vector : new ScalarButterflyKernels();
    int[] work = new int[ButterflyKernels.WORK_SIZE];
    return () -> kernels.run(Dct.butterfliesOf(2, 8), work, 16);
  }

  static Runnable tapTrial(@Nullable TapKernels vector) {
    Plane reference = Plane.blank(64, 64, 8);
    new Random(1).nextBytes(reference.bytes);
    Plane target = Plane.blank(64, 64, 8);
    SourceBlock source = new SourceBlock(8);
    source.width = 16;
    source.height = 16;
    source.locate(reference, 100, 100);
    PackedInterpolator interpolator = new PackedInterpolator(vector);
    return () -> interpolator.predict(source, target, 0);
  }
}
