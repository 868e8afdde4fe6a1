/**
 * RTP, RTCP and SDP: orders a stream's packets, recognises its codec, and joins payloads into
 * frames.
 */
@NullMarked
package org.refscope.codec.input.capture.rtp;

import org.jspecify.annotations.NullMarked;
