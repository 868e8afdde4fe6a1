/** Measures each idea of the lab codec against its baseline. */
@NullMarked
package org.refscope.codec.experiment;

import org.jspecify.annotations.NullMarked;
