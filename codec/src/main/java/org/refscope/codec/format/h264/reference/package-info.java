/**
 * The H.264 buffer model: order counts, lists, marking and output (8.2 and C.4). It touches no
 * pixels.
 */
@NullMarked
package org.refscope.codec.format.h264.reference;

import org.jspecify.annotations.NullMarked;
