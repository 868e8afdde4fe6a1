/**
 * The two HEVC stages put together: a decoder that runs straight through, and an analyzer of single
 * pictures.
 */
@NullMarked
package org.refscope.codec.format.hevc.decode;

import org.jspecify.annotations.NullMarked;
