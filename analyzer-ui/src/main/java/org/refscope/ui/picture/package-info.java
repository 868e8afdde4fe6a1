/**
 * The picture view: zoom and pan, overlays and their legends. Pixels are made off the JavaFX
 * thread.
 */
@NullMarked
package org.refscope.ui.picture;

import org.jspecify.annotations.NullMarked;
