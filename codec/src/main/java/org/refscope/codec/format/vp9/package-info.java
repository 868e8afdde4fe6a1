/** VP9 at buffer depth: superframes, frame headers, and what frames hand to each other. */
@NullMarked
package org.refscope.codec.format.vp9;

import org.jspecify.annotations.NullMarked;
