/**
 * Writes valid H.264 from a few lines of text, for tests and the built-in sample. The notation is
 * in docs/development.md.
 */
@NullMarked
package org.refscope.codec.format.h264.writer;

import org.jspecify.annotations.NullMarked;
