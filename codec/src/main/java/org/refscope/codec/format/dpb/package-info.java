/**
 * The decoded picture buffer as HEVC and VVC both have it: each picture declares all the references
 * to keep, by order count. H.264 uses only {@code PictureBuffers}.
 */
@NullMarked
package org.refscope.codec.format.dpb;

import org.jspecify.annotations.NullMarked;
