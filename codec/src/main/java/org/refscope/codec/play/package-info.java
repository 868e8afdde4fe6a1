/**
 * Gets frames from a stream in any order and at any speed: planning, caching, the clock and sound.
 */
@NullMarked
package org.refscope.codec.play;

import org.jspecify.annotations.NullMarked;
