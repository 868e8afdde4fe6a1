/** What AV1, VP9 and VP8 share: a buffer of slots, decoding a header at a time, and IVF output. */
@NullMarked
package org.refscope.codec.format.slots;

import org.jspecify.annotations.NullMarked;
