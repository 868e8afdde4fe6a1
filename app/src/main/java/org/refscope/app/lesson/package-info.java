/**
 * Reads lesson files, and works out each step's figures and answers from its streams. No window is
 * needed.
 */
@NullMarked
package org.refscope.app.lesson;

import org.jspecify.annotations.NullMarked;
