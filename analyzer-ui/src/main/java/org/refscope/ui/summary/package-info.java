/** The Stream panel: what the whole file is. */
@NullMarked
package org.refscope.ui.summary;

import org.jspecify.annotations.NullMarked;
