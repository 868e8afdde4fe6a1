/** Where an AV1 block's vectors come from: neighbours, earlier frames and global motion. */
@NullMarked
package org.refscope.codec.format.av1.motion;

import org.jspecify.annotations.NullMarked;
