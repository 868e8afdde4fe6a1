/**
 * The neutral model that every codec fills and every panel reads: pictures, buffers, blocks,
 * frames.
 */
@NullMarked
package org.refscope.codec.model;

import org.jspecify.annotations.NullMarked;
