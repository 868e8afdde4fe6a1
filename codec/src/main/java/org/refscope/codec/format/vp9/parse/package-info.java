/** Reads VP9's tiles into blocks with their modes, vectors and levels. It touches no samples. */
@NullMarked
package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.NullMarked;
