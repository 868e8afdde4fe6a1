/** Background threads. */
@NullMarked
package org.refscope.codec.support.threads;

import org.jspecify.annotations.NullMarked;
