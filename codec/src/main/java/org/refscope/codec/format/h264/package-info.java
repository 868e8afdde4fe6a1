/** H.264 at block depth: how its parts plug into the registry. */
@NullMarked
package org.refscope.codec.format.h264;

import org.jspecify.annotations.NullMarked;
