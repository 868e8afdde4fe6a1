/**
 * Help for the pixel loops: loads the kernels that use the Vector API, decides when they are worth
 * using, and prefetches samples.
 */
@NullMarked
package org.refscope.codec.support.simd;

import org.jspecify.annotations.NullMarked;
