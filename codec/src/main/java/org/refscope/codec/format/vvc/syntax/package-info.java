/** Reads VVC's parameter sets, picture headers and slice headers. */
@NullMarked
package org.refscope.codec.format.vvc.syntax;

import org.jspecify.annotations.NullMarked;
