/** The samples and lessons inside the program's own jar. */
@NullMarked
package org.refscope.ui.bundled;

import org.jspecify.annotations.NullMarked;
