/** Decides a lab stream's picture types, order, lists and marking. */
@NullMarked
package org.refscope.codec.lab.plan;

import org.jspecify.annotations.NullMarked;
