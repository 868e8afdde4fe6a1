package org.refscope.codec.format.av1.transform;

import org.refscope.codec.format.av1.picture.Plane;

/** The loops of the inverse transform that have a form for vectors. Each may run 15 lanes over. */
interface TransformKernels {
  /** As {@link Butterflies#run}. */
  void butterflies(int[] steps, int[] work, int lanes, int max);

  /** As {@link Residual#addTo}, from the sample at {@code first} on. */
  void add(Residual residual, Plane plane, int first);
}
