/**
 * The timeline and the overview of the whole stream. They draw only what is visible, on canvases.
 */
@NullMarked
package org.refscope.ui.timeline;

import org.jspecify.annotations.NullMarked;
