/** Writes files: whole or not at all, and never over the input. */
@NullMarked
package org.refscope.ui.export;

import org.jspecify.annotations.NullMarked;
