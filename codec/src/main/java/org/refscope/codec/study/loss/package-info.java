/**
 * Cuts pictures or layers out of a stream, and tells and measures what that damages. Start at
 * {@link LossStudy}. Each codec does its own cutting. {@link LossStories} follows the real losses
 * of a packet capture.
 */
@NullMarked
package org.refscope.codec.study.loss;

import org.jspecify.annotations.NullMarked;
