/** Turns the index and the block maps into sentences. */
@NullMarked
package org.refscope.codec.study.explain;

import org.jspecify.annotations.NullMarked;
