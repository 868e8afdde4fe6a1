/**
 * Bit-level reading and writing, start codes and the arithmetic decoder. Reads know the name of
 * what they read, which gives errors their element and the syntax view its tree.
 */
@NullMarked
package org.refscope.codec.support.bits;

import org.jspecify.annotations.NullMarked;
