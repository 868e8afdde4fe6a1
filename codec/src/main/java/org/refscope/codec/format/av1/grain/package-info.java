/** AV1's film grain synthesis (7.18.3), which is added to a frame only for showing it. */
@NullMarked
package org.refscope.codec.format.av1.grain;

import org.jspecify.annotations.NullMarked;
