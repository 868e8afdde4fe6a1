/** The map of the current random access unit, with what trick play does in it. */
@NullMarked
package org.refscope.ui.unit;

import org.jspecify.annotations.NullMarked;
