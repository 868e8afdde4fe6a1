/** What the overlays and the inspector show of a parsed AV1 frame. */
@NullMarked
package org.refscope.codec.format.av1.report;

import org.jspecify.annotations.NullMarked;
