/** Reads the headers and macroblocks of MPEG-4 Part 2, which DivX and Xvid write. */
@NullMarked
package org.refscope.codec.format.mpeg4;

import org.jspecify.annotations.NullMarked;
