/** The codecs, a package each, and their registry ({@link Formats}). */
@NullMarked
package org.refscope.codec.format;

import org.jspecify.annotations.NullMarked;
