/** Background threads, and how a decoder shares its pictures out among them. */
@NullMarked
package org.refscope.codec.threads;

import org.jspecify.annotations.NullMarked;
