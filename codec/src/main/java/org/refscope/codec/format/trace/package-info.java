/**
 * Watches a block decoder at work: the bits of each syntax element, and the strength of each edge.
 */
@NullMarked
package org.refscope.codec.format.trace;

import org.jspecify.annotations.NullMarked;
