/**
 * The decoded picture buffer as HEVC and VVC both have it: each picture declares all the references
 * to keep, by order count.
 */
@NullMarked
package org.refscope.codec.format.dpb;

import org.jspecify.annotations.NullMarked;
