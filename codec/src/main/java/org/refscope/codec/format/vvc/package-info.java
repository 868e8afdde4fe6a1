/** VVC (H.266) at buffer depth: our own headers and buffer model, with FFmpeg's pixels. */
@NullMarked
package org.refscope.codec.format.vvc;

import org.jspecify.annotations.NullMarked;
