/** One surface to draw on, whether a canvas, scene nodes or SVG lies behind it. */
@NullMarked
package org.refscope.ui.drawing;

import org.jspecify.annotations.NullMarked;
