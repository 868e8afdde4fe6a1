/** The five reference-picture ideas, each in a class of its own. See docs/lab.md. */
@NullMarked
package org.refscope.codec.format.lab.ideas;

import org.jspecify.annotations.NullMarked;
