/** Shows the program's log. */
@NullMarked
package org.refscope.ui.log;

import org.jspecify.annotations.NullMarked;
