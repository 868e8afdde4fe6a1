/**
 * Packet captures as a source of packets: finds the video streams in one, and opens the chosen one.
 */
@NullMarked
package org.refscope.codec.input.capture;

import org.jspecify.annotations.NullMarked;
