/** AV1 at buffer depth: its scanner, slot rules, raw files, editor and syntax listing. */
@NullMarked
package org.refscope.codec.format.av1;

import org.jspecify.annotations.NullMarked;
