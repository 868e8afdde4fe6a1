/** Where packets come from: containers and raw files, read once and found again. */
@NullMarked
package org.refscope.codec.input;

import org.jspecify.annotations.NullMarked;
