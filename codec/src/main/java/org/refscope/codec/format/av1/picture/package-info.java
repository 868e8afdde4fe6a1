/** What the stages of the AV1 decoder hand to each other: parsed blocks and planes of samples. */
@NullMarked
package org.refscope.codec.format.av1.picture;

import org.jspecify.annotations.NullMarked;
