/** The map of the current GOP, with what trick play does in it. */
@NullMarked
package org.refscope.ui.gop;

import org.jspecify.annotations.NullMarked;
