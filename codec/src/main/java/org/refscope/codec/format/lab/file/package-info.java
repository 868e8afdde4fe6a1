/** The syntax of a .lab file, down to its picture headers. See docs/lab-format.md. */
@NullMarked
package org.refscope.codec.format.lab.file;

import org.jspecify.annotations.NullMarked;
