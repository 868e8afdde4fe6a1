/**
 * Reads lab streams: {@link LabScanner} indexes their headers, {@link LabDecoder} makes their
 * frames, and {@link LabAnalyzer} tells how each block came about.
 */
@NullMarked
package org.refscope.codec.format.lab.decode;

import org.jspecify.annotations.NullMarked;
