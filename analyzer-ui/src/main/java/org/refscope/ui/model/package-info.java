/** The one selection that drives every panel, and the background work that follows it. */
@NullMarked
package org.refscope.ui.model;

import org.jspecify.annotations.NullMarked;
