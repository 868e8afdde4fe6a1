package org.refscope.codec.support.simd;

/** Found by its name, as real vector kernels are. */
final class VectorIdleKernels implements IdleKernels {
  private VectorIdleKernels() {}

  static IdleKernels create() {
    return new VectorIdleKernels();
  }
}
