/** Charts of a value for each picture or frame, at any length. */
@NullMarked
package org.refscope.ui.charts;

import org.jspecify.annotations.NullMarked;
