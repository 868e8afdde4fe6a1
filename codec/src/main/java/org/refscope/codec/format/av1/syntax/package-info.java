/** Reads AV1's units and headers. Clause numbers are those of the AV1 specification. */
@NullMarked
package org.refscope.codec.format.av1.syntax;

import org.jspecify.annotations.NullMarked;
