/**
 * The two SVC stages put together: a decoder that runs straight through, and an analyzer of single
 * pictures.
 */
@NullMarked
package org.refscope.codec.format.h264.svc.decode;

import org.jspecify.annotations.NullMarked;
