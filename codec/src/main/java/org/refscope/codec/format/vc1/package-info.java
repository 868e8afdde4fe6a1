/** Reads the headers of VC-1: the simple and main profiles (WMV 9) and the advanced profile. */
@NullMarked
package org.refscope.codec.format.vc1;

import org.jspecify.annotations.NullMarked;
