/** AV1's arithmetic decoder, and the adaptive probabilities of each syntax element. */
@NullMarked
package org.refscope.codec.format.av1.entropy;

import org.jspecify.annotations.NullMarked;
