/** AV1's intra and inter prediction, and the reconstruction of a parsed frame. */
@NullMarked
package org.refscope.codec.format.av1.predict;

import org.jspecify.annotations.NullMarked;
