/** The block inspector: one block's syntax, references, derivation, coefficients and samples. */
@NullMarked
package org.refscope.ui.block;

import org.jspecify.annotations.NullMarked;
