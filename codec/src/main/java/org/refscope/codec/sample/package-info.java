/**
 * The built-in scene, drawn in code ({@link InterviewScene}), and the encoder that makes the H.264
 * sample with long-term references from it ({@link LongTermSample}).
 */
@NullMarked
package org.refscope.codec.sample;

import org.jspecify.annotations.NullMarked;
