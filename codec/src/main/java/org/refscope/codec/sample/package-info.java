/** The built-in scene, drawn in code, and its coding with long-term references. */
@NullMarked
package org.refscope.codec.sample;

import org.jspecify.annotations.NullMarked;
