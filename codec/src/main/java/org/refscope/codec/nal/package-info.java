/** What H.264 and HEVC have in common: streams of NAL units, and frames shown by order count. */
@NullMarked
package org.refscope.codec.nal;

import org.jspecify.annotations.NullMarked;
