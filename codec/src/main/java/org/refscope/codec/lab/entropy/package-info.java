/** Adaptive binary arithmetic coding. */
@NullMarked
package org.refscope.codec.lab.entropy;

import org.jspecify.annotations.NullMarked;
