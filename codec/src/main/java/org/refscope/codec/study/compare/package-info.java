/**
 * Compares a stream's frames with a {@link Counterpart}: another stream, raw frames or a list of
 * hashes. Start at {@link Comparison}.
 */
@NullMarked
package org.refscope.codec.study.compare;

import org.jspecify.annotations.NullMarked;
