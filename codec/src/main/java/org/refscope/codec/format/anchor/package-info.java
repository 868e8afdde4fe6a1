/**
 * The buffer model that MPEG-2, MPEG-4 Part 2 and VC-1 share: two anchor frames, and B frames that
 * lie between them. Also what their macroblock parsers share.
 */
@NullMarked
package org.refscope.codec.format.anchor;

import org.jspecify.annotations.NullMarked;
