/** Reads the headers of MPEG-2 video, and of MPEG-1, which it extends. */
@NullMarked
package org.refscope.codec.format.mpeg2;

import org.jspecify.annotations.NullMarked;
