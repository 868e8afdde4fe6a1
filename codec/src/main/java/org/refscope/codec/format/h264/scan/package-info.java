/**
 * Finds the pictures in an H.264 stream from their headers alone, and runs the buffer model over
 * them.
 */
@NullMarked
package org.refscope.codec.format.h264.scan;

import org.jspecify.annotations.NullMarked;
