/** AV1's loop filters (7.14 to 7.17): deblocking, CDEF, super-resolution and loop restoration. */
@NullMarked
package org.refscope.codec.format.av1.filter;

import org.jspecify.annotations.NullMarked;
