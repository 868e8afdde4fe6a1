/** HEVC at block depth: how its parts plug into the registry. */
@NullMarked
package org.refscope.codec.format.hevc;

import org.jspecify.annotations.NullMarked;
