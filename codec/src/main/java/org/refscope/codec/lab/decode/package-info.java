/** Scans, decodes and explains lab streams. */
@NullMarked
package org.refscope.codec.lab.decode;

import org.jspecify.annotations.NullMarked;
