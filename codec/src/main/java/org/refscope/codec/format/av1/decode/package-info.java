/** Our own AV1 decoder, and the analyzer of single pictures. */
@NullMarked
package org.refscope.codec.format.av1.decode;

import org.jspecify.annotations.NullMarked;
