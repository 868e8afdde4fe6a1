/** How our decoders share their pictures out among threads. */
@NullMarked
package org.refscope.codec.format.pipeline;

import org.jspecify.annotations.NullMarked;
