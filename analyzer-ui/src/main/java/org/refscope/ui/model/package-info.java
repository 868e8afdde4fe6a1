/**
 * The one selection that drives every panel, and the background work that follows it. Use it on the
 * JavaFX thread.
 *
 * <p>It is split by concern, and a panel's constructor takes only the parts that it needs. A part
 * either tells, through read-only properties, or changes: the latter are the {@code Control}
 * classes, {@link Navigator}, {@link BlockCursor}, {@link VideoOpener} and {@link Notices}.
 */
@NullMarked
package org.refscope.ui.model;

import org.jspecify.annotations.NullMarked;
