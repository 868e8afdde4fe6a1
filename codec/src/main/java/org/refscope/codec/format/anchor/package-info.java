/**
 * The buffer model that MPEG-2 and VC-1 share: two anchor frames, and B frames that lie between
 * them.
 */
@NullMarked
package org.refscope.codec.format.anchor;

import org.jspecify.annotations.NullMarked;
