/** Tries an idea of the lab codec on a stream of any codec. */
@NullMarked
package org.refscope.codec.study.experiments.whatif;

import org.jspecify.annotations.NullMarked;
