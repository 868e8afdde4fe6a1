/** Cuts pictures or layers out of a stream, and tells and measures what that damages. */
@NullMarked
package org.refscope.codec.loss;

import org.jspecify.annotations.NullMarked;
