package org.refscope.codec.support.bits;

/** Either end of the binary arithmetic code that H.264 and HEVC share. */
public interface ArithmeticCoder {
  /** Sets a context's first state from its m and n, and the slice's quantiser (H.264 9.3.1.1). */
  void initialiseContext(int context, int m, int n, int sliceQp);
}
