/** Writes a structure as an H.264 stream of test cards. */
@NullMarked
package org.refscope.codec.format.h264.make;

import org.jspecify.annotations.NullMarked;
