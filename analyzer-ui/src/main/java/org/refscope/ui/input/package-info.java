/** Asks for what a file cannot be read without: its raw format, or its initialisation segment. */
@NullMarked
package org.refscope.ui.input;

import org.jspecify.annotations.NullMarked;
