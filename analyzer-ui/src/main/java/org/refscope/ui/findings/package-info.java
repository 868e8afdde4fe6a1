/** The findings of the open stream: their list, and their marks on the timeline. */
@NullMarked
package org.refscope.ui.findings;

import org.jspecify.annotations.NullMarked;
