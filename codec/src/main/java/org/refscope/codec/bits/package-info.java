/** Bit-level reading and writing, start codes, and reads that know the name of what they read. */
@NullMarked
package org.refscope.codec.bits;

import org.jspecify.annotations.NullMarked;
