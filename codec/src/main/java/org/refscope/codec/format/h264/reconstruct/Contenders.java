package org.refscope.codec.format.h264.reconstruct;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** H.264's vector kernels, each with the trial that it has to win. */
final class Contenders {
  static final Contender<PredictionKernels> PREDICTION =
      new Contender<>(PredictionKernels.class, Contenders::predictionTrial);
  static final Contender<EdgeKernels> EDGES =
      new Contender<>(EdgeKernels.class, Contenders::edgeTrial);

  private static final int SIDE = 32;

  private Contenders() {}

  static Runnable predictionTrial(@Nullable PredictionKernels vector) {
    PredictionKernels kernels = vector == null ? PredictionKernels.SCALAR : vector;
    Window source = new Window(0, 0).set(texture(), 4 * SIDE + 4, SIDE);
    Window out = new Window(16, 16);
    PredictionKernels.Scratch scratch = new PredictionKernels.Scratch();
    Mix mix = new Mix(20, 44, 6, 0);
    return () -> {
      for (int size = 8; size <= 16; size += 8) {
        kernels.copy(source, out, size, size);
        kernels.halfSamples(source, source.at, size == 8 ? 1 : SIDE, out, size, size, 255);
        kernels.centre(source, out, size, size, 255, scratch);
        kernels.bilinear(source, 3, 5, out, size, size);
        kernels.average(source, source.at, out, size, size);
        kernels.mix(source, out, size, size, mix, 255);
      }
    };
  }

  static Runnable edgeTrial(@Nullable EdgeKernels vector) {
    char[] samples = texture();
    List<EdgeFilter> filters =
        List.of(
            new EdgeFilter(samples, true, 255, vector),
            new EdgeFilter(samples, false, 255, vector));
    return () -> {
      for (EdgeFilter filter : filters) {
        filter.setQp(36, 0, 0);
        for (int y = 4; y < SIDE; y += 4) {
          filter.filter(y * SIDE, SIDE, 1, 4, 2 * EdgeStrengths.ALL);
        }
      }
    };
  }

  private static char[] texture() {
    char[] samples = new char[SIDE * SIDE];
    Random random = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (char) (120 + random.nextInt(12));
    }
    return samples;
  }
}
