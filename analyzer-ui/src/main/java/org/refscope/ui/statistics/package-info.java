/** The Statistics panel: where the bits of a picture or of the stream go. */
@NullMarked
package org.refscope.ui.statistics;

import org.jspecify.annotations.NullMarked;
