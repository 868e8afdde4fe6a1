/** Turns parsed VP9 blocks into samples: prediction, inverse transforms and the loop filter. */
@NullMarked
package org.refscope.codec.format.vp9.reconstruct;

import org.jspecify.annotations.NullMarked;
