/**
 * Reads lesson files, and works out each step's figures and answers from its streams. No window is
 * needed.
 */
@NullMarked
package org.refscope.ui.lesson;

import org.jspecify.annotations.NullMarked;
