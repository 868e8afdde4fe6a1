/** Codecs that only FFmpeg reads. */
@NullMarked
package org.refscope.codec.format.playback;

import org.jspecify.annotations.NullMarked;
