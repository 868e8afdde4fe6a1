/** Background threads. */
@NullMarked
package org.refscope.codec.threads;

import org.jspecify.annotations.NullMarked;
