package org.refscope.codec.format.av1.filter;

/** CDEF's filter on vectors. */
interface CdefKernels {
  /** As {@link CdefBlock#filter}. */
  void filter(CdefBlock block, short[] source, int from, short[] target, int to, int targetStride);
}
