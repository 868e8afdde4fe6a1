/** The buffer panel: a card for each stored picture, and what the current picture did to them. */
@NullMarked
package org.refscope.ui.buffer;

import org.jspecify.annotations.NullMarked;
