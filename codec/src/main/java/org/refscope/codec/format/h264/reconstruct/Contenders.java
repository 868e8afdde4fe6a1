package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** H.264's vector kernels, each with the trial that it has to win. */
final class Contenders {
  static final Contender<PackedKernels> PREDICTION =
      new Contender<>(PackedKernels.class, Contenders::predictionTrial);

  static final Contender<EdgeKernels> EDGES =
      new Contender<>(EdgeKernels.class, Contenders::edgeTrial);

  private static final int SIDE = 32;

  private Contenders() {}

  static Runnable predictionTrial(@Nullable PackedKernels vector) {
    PackedKernels kernels = vector == null ? PackedKernels.SCALAR : vector;
    PackedWindow source = new PackedWindow(SIDE, SIDE);
    new Random(1).nextBytes(source.samples);
    source.at = 4 * SIDE + 4;
    PackedWindow out = new PackedWindow(16, 17);
    out.at = 16;
    PackedKernels.Sums sums = new PackedKernels.Sums();
    Mix mix = new Mix(20, 44, 6, 0);
    return () -> {
      for (int size = 8; size <= 16; size += 8) {
        PackedWindow other = size == 8 ? null : source;
        kernels.across(source, source.at, other, source.at, out, 16, size);
        kernels.down(source, source.at, other, source.at, out, 16, size);
        kernels.bilinear(source, source, 3, 5, out, size);
        kernels.centre(source, out, 16, size, sums);
        kernels.copy(source, out, size, size);
        kernels.average(source, out, out, size, size);
        kernels.mix(source, out, out, size, size, mix);
      }
    };
  }

  static Runnable edgeTrial(@Nullable EdgeKernels vector) {
    byte[] samples = new byte[SIDE * SIDE];
    Arrays.fill(samples, (byte) 120);
    PlaneFilter filter = new PackedEdgeFilter(samples, true, vector);
    filter.setQp(36, 0, 0);
    PackedChromaFilter chroma =
        vector == null ? null : new PackedChromaFilter(samples, samples, vector);
    return () -> {
      for (int strengths : new int[] {0x02010201, 4 * EdgeStrengths.ALL, 0x01010000, 0x0202}) {
        filter.filter(8 * SIDE + 8, SIDE, 1, 4, strengths);
        filter.filter(8 * SIDE + 8, 1, SIDE, 4, strengths);
      }
      if (chroma != null) {
        chroma.filter(8 * SIDE + 8, SIDE, false, EdgeStrengths.ALL, filter);
        chroma.filter(8 * SIDE + 8, SIDE, true, EdgeStrengths.ALL, filter);
      }
    };
  }
}
