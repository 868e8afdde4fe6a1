/** Figures over a whole stream, for charts and tables. */
@NullMarked
package org.refscope.codec.chart;

import org.jspecify.annotations.NullMarked;
