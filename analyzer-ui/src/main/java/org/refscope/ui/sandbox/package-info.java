/** The page on which a learner writes a structure, and sees it coded by the lab codec. */
@NullMarked
package org.refscope.ui.sandbox;

import org.jspecify.annotations.NullMarked;
