/** The lab encoder. */
@NullMarked
package org.refscope.codec.lab.encode;

import org.jspecify.annotations.NullMarked;
