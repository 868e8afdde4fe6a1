/** Small controls and the theme, which several panels share. */
@NullMarked
package org.refscope.ui.controls;

import org.jspecify.annotations.NullMarked;
