/**
 * Transfer functions and gamuts, and the mapping of HDR and wide-gamut video to an ordinary screen.
 */
@NullMarked
package org.refscope.codec.support.colour;

import org.jspecify.annotations.NullMarked;
