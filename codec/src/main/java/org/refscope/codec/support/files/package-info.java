/** Temporary files, text files as people's editors save them, and the refusal of a file. */
@NullMarked
package org.refscope.codec.support.files;

import org.jspecify.annotations.NullMarked;
