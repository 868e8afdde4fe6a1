/** Reads capture files, and takes their frames apart down to datagrams. */
@NullMarked
package org.refscope.codec.input.capture.wire;

import org.jspecify.annotations.NullMarked;
