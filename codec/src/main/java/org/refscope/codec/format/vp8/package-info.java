/** VP8 at buffer depth: frame headers, and its last, golden and altref references. */
@NullMarked
package org.refscope.codec.format.vp8;

import org.jspecify.annotations.NullMarked;
