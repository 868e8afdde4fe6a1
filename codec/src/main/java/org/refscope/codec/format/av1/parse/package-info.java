/**
 * The parse stage of the AV1 decoder: from a frame's tiles to its blocks, vectors and coefficients.
 */
@NullMarked
package org.refscope.codec.format.av1.parse;

import org.jspecify.annotations.NullMarked;
