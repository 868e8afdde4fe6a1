/**
 * The lab codec's adaptive binary arithmetic coding. A {@link BinCoder} writes, reads or prices
 * bins.
 */
@NullMarked
package org.refscope.codec.format.lab.entropy;

import org.jspecify.annotations.NullMarked;
