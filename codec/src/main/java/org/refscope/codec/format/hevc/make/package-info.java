/** Writes a structure as an HEVC stream of test cards. */
@NullMarked
package org.refscope.codec.format.hevc.make;

import org.jspecify.annotations.NullMarked;
