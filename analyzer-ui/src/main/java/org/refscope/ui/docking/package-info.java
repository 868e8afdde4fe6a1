/**
 * Docking: an immutable arrangement of panels, its text form, and the views that show and change
 * it. It knows panels only by their ids.
 */
@NullMarked
package org.refscope.ui.docking;

import org.jspecify.annotations.NullMarked;
