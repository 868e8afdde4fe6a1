/** The syntax tree of the selected picture, and the bytes that it was read from. */
@NullMarked
package org.refscope.ui.syntax;

import org.jspecify.annotations.NullMarked;
