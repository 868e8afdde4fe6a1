/**
 * Cuts pictures or layers out of a stream, and tells and measures what that damages. Start at
 * {@link LossStudy}; each codec has an {@link Editor}.
 */
@NullMarked
package org.refscope.codec.study.loss;

import org.jspecify.annotations.NullMarked;
