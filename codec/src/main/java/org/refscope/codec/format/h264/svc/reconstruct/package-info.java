/** Builds the samples of an SVC layer from it and the layers below it (G.8.1.3, G.8.5, G.8.7). */
@NullMarked
package org.refscope.codec.format.h264.svc.reconstruct;

import org.jspecify.annotations.NullMarked;
