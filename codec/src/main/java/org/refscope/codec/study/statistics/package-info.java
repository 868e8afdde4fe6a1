/** Figures over a picture or a whole stream, for panels, charts and tables. */
@NullMarked
package org.refscope.codec.study.statistics;

import org.jspecify.annotations.NullMarked;
