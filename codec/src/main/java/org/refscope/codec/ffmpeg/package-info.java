/**
 * FFmpeg's containers, decoders and scaler behind plain Java types. No other package imports it.
 */
@NullMarked
package org.refscope.codec.ffmpeg;

import org.jspecify.annotations.NullMarked;
