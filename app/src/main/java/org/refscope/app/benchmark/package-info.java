/** Measures Refscope beside other programs, and reports each ratio against its target. */
@NullMarked
package org.refscope.app.benchmark;

import org.jspecify.annotations.NullMarked;
