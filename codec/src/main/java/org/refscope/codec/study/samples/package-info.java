/** A picture's sample values at one stage of decoding, and their export. */
@NullMarked
package org.refscope.codec.study.samples;

import org.jspecify.annotations.NullMarked;
