/** Helpers that any layer may use, and that depend on none. */
@NullMarked
package org.refscope.codec.support;

import org.jspecify.annotations.NullMarked;
