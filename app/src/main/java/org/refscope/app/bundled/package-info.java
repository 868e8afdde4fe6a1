/** The samples and lessons inside the program's own jar. */
@NullMarked
package org.refscope.app.bundled;

import org.jspecify.annotations.NullMarked;
