/** The program's log. */
@NullMarked
package org.refscope.codec.support.log;

import org.jspecify.annotations.NullMarked;
