/** What all layers use, and what knows nothing of video. */
@NullMarked
package org.refscope.codec.support;

import org.jspecify.annotations.NullMarked;
