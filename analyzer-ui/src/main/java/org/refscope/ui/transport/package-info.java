/** The row of play controls, with the time and the line that sums up the plan. */
@NullMarked
package org.refscope.ui.transport;

import org.jspecify.annotations.NullMarked;
