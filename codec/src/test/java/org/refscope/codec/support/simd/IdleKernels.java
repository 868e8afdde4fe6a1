package org.refscope.codec.support.simd;

/** Kernels that do nothing. */
interface IdleKernels {}
