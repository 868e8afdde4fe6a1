/** Temporary files, and text files as people's editors save them. */
@NullMarked
package org.refscope.codec.files;

import org.jspecify.annotations.NullMarked;
