/** HEVC's headers as they are coded: parameter sets, slice headers and supplemental messages. */
@NullMarked
package org.refscope.codec.format.hevc.syntax;

import org.jspecify.annotations.NullMarked;
