/** What a codec's package gives the rest of Refscope, and what it may ask in return. */
@NullMarked
package org.refscope.codec.format.spi;

import org.jspecify.annotations.NullMarked;
