/** AV1's inverse transforms (7.13), from dequantised coefficients to a residual. */
@NullMarked
package org.refscope.codec.format.av1.transform;

import org.jspecify.annotations.NullMarked;
