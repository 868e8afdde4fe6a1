package org.refscope.codec.simd;

/** Kernels that do nothing. */
interface IdleKernels {}
