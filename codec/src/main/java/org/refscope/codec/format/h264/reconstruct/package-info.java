/**
 * The H.264 reconstruct stage: parsed macroblocks and reference frames, from any source, to
 * samples.
 */
@NullMarked
package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.NullMarked;
