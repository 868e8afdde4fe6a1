/** Encodes the H.264 sample with long-term references from the built-in scene. */
@NullMarked
package org.refscope.codec.samples;

import org.jspecify.annotations.NullMarked;
