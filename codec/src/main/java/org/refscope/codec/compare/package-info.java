/** Compares a stream's frames with another stream, raw frames or a list of hashes. */
@NullMarked
package org.refscope.codec.compare;

import org.jspecify.annotations.NullMarked;
