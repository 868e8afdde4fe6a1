/** Opens a file, picks its codec, and builds its index in the background. */
@NullMarked
package org.refscope.codec.stream;

import org.jspecify.annotations.NullMarked;
