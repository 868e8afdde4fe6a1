/** The lab codec's buffer: numbering, lists, marking and output, without pixels. */
@NullMarked
package org.refscope.codec.format.lab.reference;

import org.jspecify.annotations.NullMarked;
