/**
 * What H.264, HEVC and VVC have in common: streams of NAL units, their timing messages, and frames
 * shown by order count. MPEG-2 and VC-1 list their start code units through it too.
 */
@NullMarked
package org.refscope.codec.format.nal;

import org.jspecify.annotations.NullMarked;
