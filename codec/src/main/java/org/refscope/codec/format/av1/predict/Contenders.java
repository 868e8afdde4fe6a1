package org.refscope.codec.format.av1.predict;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** The vector kernels of inter prediction, with the trial that they have to win. */
final class Contenders {
  private static final Contender<InterKernels> INTER =
      new Contender<>(InterKernels.class, Contenders::trial);

  private static final InterKernels SCALAR = new ScalarInterKernels();

  private static final int SHARP = 2;

  private Contenders() {}

  /** The best kernels for now, for a picture with that many luma samples. */
  static InterKernels interKernels(long samples) {
    return requireNonNullElse(INTER.forPicture(samples), SCALAR);
  }

  private static Runnable trial(@Nullable InterKernels vector) {
    InterKernels kernels = requireNonNullElse(vector, SCALAR);
    Window in = new Window(32, 32);
    Window out = new Window(16, 16);
    Rounding[] passes = {Rounding.first(8), Rounding.second(8, true)};
    Rounding mix = Rounding.mix(8, true);
    return () -> {
      for (int filter = 0; filter <= SHARP; filter += SHARP) {
        for (Rounding pass : passes) {
          kernels.filter(in, 1, SubsampleFilters.taps(filter, 16, 8), pass, out, 16, 8);
        }
      }
      kernels.widen(in, 8, out, 16, 8);
      kernels.mix(in, out, Masks.even(8), mix, out, 16, 8);
      kernels.mix(in, out, Masks.even(8), mix, out, 4, 2);
    };
  }
}
