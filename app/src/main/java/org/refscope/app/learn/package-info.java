/** The panels that teach, in the dock beside the analyzer: lessons and the sandbox. */
@NullMarked
package org.refscope.app.learn;

import org.jspecify.annotations.NullMarked;
