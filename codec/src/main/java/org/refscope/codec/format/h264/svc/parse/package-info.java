/**
 * Reads the quality layers of an SVC access unit into macroblock maps, each resolved against the
 * layer below (G.7.3.4, G.7.3.6, G.8.1.5). All layers have the base layer's size.
 */
@NullMarked
package org.refscope.codec.format.h264.svc.parse;

import org.jspecify.annotations.NullMarked;
