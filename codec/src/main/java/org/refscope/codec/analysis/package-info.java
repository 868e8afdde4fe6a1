/** Turns the index and the block maps into sentences and figures. */
@NullMarked
package org.refscope.codec.analysis;

import org.jspecify.annotations.NullMarked;
