/** Loads the kernels that use the Vector API, and decides when they are worth using. */
@NullMarked
package org.refscope.codec.simd;

import org.jspecify.annotations.NullMarked;
