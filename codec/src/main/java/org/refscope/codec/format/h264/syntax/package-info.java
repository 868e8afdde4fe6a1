/**
 * H.264 headers (clause 7.3). Each class reads one syntax structure and keeps the standard's names.
 */
@NullMarked
package org.refscope.codec.format.h264.syntax;

import org.jspecify.annotations.NullMarked;
