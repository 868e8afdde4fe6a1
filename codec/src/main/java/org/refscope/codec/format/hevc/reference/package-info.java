/** HEVC's buffer model: the five reference picture sets, lists and output. It touches no pixels. */
@NullMarked
package org.refscope.codec.format.hevc.reference;

import org.jspecify.annotations.NullMarked;
