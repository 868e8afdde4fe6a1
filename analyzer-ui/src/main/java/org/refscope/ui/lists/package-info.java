/** The Lists panel: what the selected picture predicts from, and how its headers say so. */
@NullMarked
package org.refscope.ui.lists;

import org.jspecify.annotations.NullMarked;
