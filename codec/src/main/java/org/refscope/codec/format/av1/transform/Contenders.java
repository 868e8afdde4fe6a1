package org.refscope.codec.format.av1.transform;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.support.simd.Contender;

/** The transform's vector kernels, with the trial that they have to win. */
final class Contenders {
  static final Contender<TransformKernels> TRANSFORMS =
      new Contender<>(TransformKernels.class, Contenders::trial);

  private Contenders() {}

  private static Runnable trial(@Nullable TransformKernels vector) {
    InverseTransform transform = new InverseTransform(8, vector);
    int[] coefficients = new int[32 * 32];

    Plane plane = new Plane(32, 32, 8, 32);
    return () -> {
      for (int log2Size = 2; log2Size <= 5; log2Size++) {
        coefficients[1] = 99;
        transform.apply(coefficients, log2Size, log2Size, 0, 4, 4).addTo(plane, 0, 0);
      }
    };
  }
}
