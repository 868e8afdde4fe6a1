/**
 * The first stage of decoding HEVC: from bits to coding, prediction and transform units. It touches
 * no pixels.
 */
@NullMarked
package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.NullMarked;
