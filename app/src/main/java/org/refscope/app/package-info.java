/** The program's entry point. */
@NullMarked
package org.refscope.app;

import org.jspecify.annotations.NullMarked;
