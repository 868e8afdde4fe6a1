/** Finds and reads a video's subtitles, from its own tracks and from files beside it. */
@NullMarked
package org.refscope.codec.play.subtitles;

import org.jspecify.annotations.NullMarked;
