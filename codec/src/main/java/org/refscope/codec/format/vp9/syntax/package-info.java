/** VP9's headers, its number tables, and the probabilities that its symbols are coded with. */
@NullMarked
package org.refscope.codec.format.vp9.syntax;

import org.jspecify.annotations.NullMarked;
