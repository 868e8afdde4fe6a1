/** Planes, prediction and transforms, the same in the lab encoder and decoder. */
@NullMarked
package org.refscope.codec.format.lab.pixels;

import org.jspecify.annotations.NullMarked;
