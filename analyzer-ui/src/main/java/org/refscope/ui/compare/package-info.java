/** Shows two frames against each other. */
@NullMarked
package org.refscope.ui.compare;

import org.jspecify.annotations.NullMarked;
