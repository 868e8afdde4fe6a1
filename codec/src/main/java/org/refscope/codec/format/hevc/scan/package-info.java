/**
 * Finds the pictures in an HEVC stream from their headers alone, and runs the buffer model over
 * them.
 */
@NullMarked
package org.refscope.codec.format.hevc.scan;

import org.jspecify.annotations.NullMarked;
