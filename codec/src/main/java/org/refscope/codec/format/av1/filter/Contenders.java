package org.refscope.codec.format.av1.filter;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** The loop filters' vector kernels, each with the trial that it has to win. */
final class Contenders {
  static final Contender<CdefKernels> CDEF =
      new Contender<>(CdefKernels.class, Contenders::cdefTrial);

  private static final int SIDE = 16;

  private Contenders() {}

  private static Runnable cdefTrial(@Nullable CdefKernels vector) {
    short[] source = texture();
    short[] target = texture();
    CdefBlock block = new CdefBlock(8, 8, 8, 5, vector);
    return () -> {
      for (int kinds = 1; kinds <= 3; kinds++) {
        block.aim(kinds & 1, kinds & 2, kinds, SIDE);
        block.filter(source, 2 * SIDE + 2, target, 0, SIDE);
      }
    };
  }

  private static short[] texture() {
    short[] samples = new short[SIDE * SIDE];
    Random random = new Random(1);
    for (int at = 0; at < samples.length; at++) {
      samples[at] = (short) (100 + random.nextInt(8));
    }
    return samples;
  }
}
