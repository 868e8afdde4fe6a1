/** Shows a parsed VP9 frame in the neutral model, and puts a block into words. */
@NullMarked
package org.refscope.codec.format.vp9.report;

import org.jspecify.annotations.NullMarked;
