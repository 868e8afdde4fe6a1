/**
 * The H.264 parse stage: slice data to macroblocks with their final vectors. It needs other
 * pictures' motion, but no pixels.
 */
@NullMarked
package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.NullMarked;
