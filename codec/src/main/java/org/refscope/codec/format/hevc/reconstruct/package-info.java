/** The second stage of decoding HEVC: from parsed units and reference frames to pixels. */
@NullMarked
package org.refscope.codec.format.hevc.reconstruct;

import org.jspecify.annotations.NullMarked;
