package org.refscope.codec.format.av1.transform;

/** The loops of the inverse transform that have a form for vectors. Each may run 15 lanes over. */
interface TransformKernels {
  /** As {@link Butterflies#run}. */
  void butterflies(int[] steps, int[] work, int lanes, int max);

  /** Rounds the outputs of the column transforms, and stores them as a row of the residual. */
  void storeRow(int[] work, int from, int sign, int[] residual, int to, int width);
}
